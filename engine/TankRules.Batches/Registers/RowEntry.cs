using TankRules.Batches.Inputs;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules.Batches.Registers;

internal sealed record RowEntry(Register Register, TableRow Row) : Entry(Register.Path, Row.Number)
{
    public override string Source => Row.Source.Path;

    public override Tank Read(EntryReader reader, DiagnosticBag diagnostics)
    {
        if (FaultOfShape() is { } fault)
        {
            throw new BadInputException([fault]);
        }

        var draft = new TankDraft(Register.Options.Tree, new DiagnosticBag());
        var faults = new DiagnosticBag();
        var under = Register.Options.Base;
        under?.CopyTo(draft);
        new RowReader(Register, Row, draft).Read();
        var tank = reader.Tanks.Read(draft.For(reader.Tanks.Tree), Row.Source, reader.Settings, faults);
        var placed = faults.All.Select(WithCell).ToList();
        diagnostics.AddRange(placed);

        string OwnerOf(string name) =>
            tank.Written.Values.Any(written => written.At.File == under?.File && written.Text.Trim() == name)
                ? under!.Path
                : Path;
        var origin = under is null
            ? Origin
            : $"{Origin} It lies over the tank file {System.IO.Path.GetFileName(under.Path)}, "
                + $"whose SHA-256 is {under.Hash}.";
        return tank with
        {
            Heading = tank.Heading with { Notes = [.. tank.Heading.Notes, origin] },
            Warnings = placed,
            ReadFile = name => reader.Tanks.FilesBeside(OwnerOf(name))(name),
        };
    }

    private Diagnostic? FaultOfShape()
    {
        if (Row.Fault is not null || Register.Separator is null || Row.Cells.Count == Register.Columns.Count)
        {
            return Row.Fault;
        }

        return RegisterFaults.WrongWidth(Row, Row.Cells.Count, Register.Columns.Count, Register.Separator == ',');
    }

    // A fault that lies in the base file or an option still belongs to this row.
    private Diagnostic WithCell(Diagnostic fault)
    {
        if (Row.Cells.Index().FirstOrDefault(each => each.Item.At == fault.Location) is ({ } column, not null))
        {
            return fault with { Message = RegisterFaults.InCell(Row, column, fault.Message) };
        }

        return fault.Location is { } at && at.File != Row.Source
            ? fault with
            {
                Location = new Span(Row.Source, 0, 0),
                Message = RegisterFaults.Elsewhere(at, fault.Message),
            }
            : fault;
    }
}
