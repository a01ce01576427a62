using TankRules.Batches.Inputs;
using TankRules.Batches.Records;
using TankRules.Language.Text;

namespace TankRules.Batches.Checking;

/// <param name="IsResumed">Its findings are those of an earlier run.</param>
internal readonly record struct Checked(
    TankRecord Record,
    IReadOnlyList<Diagnostic> Diagnostics,
    bool IsResumed = false
)
{
    /// <summary>A fault that has no place of its own takes that of the entry.</summary>
    public static Checked WithFaults(TankRecord record, Entry entry, DiagnosticBag faults, bool isResumed = false)
    {
        var placed = faults
            .All.Select(fault => fault.Location is null ? fault with { Location = entry.Place } : fault)
            .ToList();
        Message[] MessagesOf(Severity severity) =>
            [.. placed.Where(fault => fault.Severity == severity).Select(Message.Of)];

        var withMessages = record with { Errors = MessagesOf(Severity.Error), Warnings = MessagesOf(Severity.Warning) };
        return new(withMessages, placed, isResumed);
    }
}
