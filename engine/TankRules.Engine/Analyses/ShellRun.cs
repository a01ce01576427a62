using TankRules.Engine.Files;
using TankRules.Language.Procedures;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Mechanics.Model;

namespace TankRules.Engine.Analyses;

/// <summary>
/// One model in a solver. Each analysis of it is made when an output first needs it, and adds its notes and figures.
/// </summary>
internal abstract class ShellRun(ProcedureContext context) : IOutcome
{
    private const int HashDigits = 8;

    private readonly List<string> _notes = [];
    private readonly List<Figure> _figures = [];

    public IReadOnlyList<string> Notes => _notes;

    public IReadOnlyList<Figure> Figures => _figures;

    public double Read(string output, IReadOnlyList<double> arguments)
    {
        try
        {
            return Answer(output, arguments);
        }
        catch (AnalysisException failure)
        {
            throw new ProcedureFailure(failure.Message);
        }
    }

    protected static double Flag(bool holds) => holds ? 1 : 0;

    /// <summary>The place in a list of the item that rules number from 1.</summary>
    protected static int Index(double number, int count, string item) =>
        number >= 1 && number <= count && number == Math.Round(number)
            ? (int)number - 1
            : throw AnalysisFaults.NoSuchItem(item, number);

    protected abstract double Answer(string output, IReadOnlyList<double> at);

    protected void Note(params IEnumerable<string> notes) => _notes.AddRange(notes);

    protected void Draw(Figure figure) => _figures.Add(figure);

    protected RunControl Control(string subject) =>
        new(context.Progress is { } show ? line => show($"{subject}: {line}") : null, context.Cancellation);

    /// <summary>
    /// A deck is named by its content, so that the models of several dents, standards or tanks never take each other's
    /// place.
    /// </summary>
    protected void Export(string name, Func<string> deck)
    {
        if (context.ExportFolder is not { } folder)
        {
            return;
        }

        var text = deck();
        var file = $"{name}-{TextFiles.Hash(text)[..HashDigits]}.inp";
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception exception) when (FileFaults.IsFileError(exception))
        {
            throw AnalysisFaults.NoDeckFolder(folder);
        }

        OutputFile.Write(Path.Combine(folder, file), text, []);
        Note($"CalculiX deck: {file}.");
    }

    protected static string InName(double millimetres) => NumberText.Of(millimetres, 4).Replace('.', '_');
}
