using TankRules.Language.Text;

namespace TankRules;

/// <summary>
/// A tank, a setting, a rule file or a template cannot be read, or a report cannot be written. The command would exit
/// with code 2.
/// </summary>
public sealed class InputException : Exception
{
    private InputException(BadInputException fault)
        : base(fault.Message) => Diagnostics = Diagnostic.Of(fault.Diagnostics);

    /// <summary>Every fault that was found, and any warnings among them.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    internal static void Guard(Action work) =>
        Guard(() =>
        {
            work();
            return true;
        });

    internal static T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (BadInputException fault)
        {
            throw new InputException(fault);
        }
    }
}
