using System.Text;
using TankRules.Language.Procedures;

namespace TankRules;

/// <summary>What a <see cref="Catalogue"/> is loaded from, and what its rules may do.</summary>
public sealed class CatalogueOptions
{
    /// <summary>
    /// Folders of rule files. A standard in a later one takes the place of its namesake in an earlier one, or among the
    /// shipped.
    /// </summary>
    public IReadOnlyList<string> RuleFolders { get; init; } = [];

    /// <summary>The code page of rule and tank files that are not Unicode. Without it they are refused.</summary>
    public Encoding? LegacyEncoding { get; init; }

    /// <summary>
    /// Whether the C# scripts that rule files name are compiled and run. A script can do anything that your program
    /// can.
    /// </summary>
    public bool AllowScripts { get; init; }

    /// <summary>How long one call of a script may take. By default, 10 seconds.</summary>
    public TimeSpan ScriptTimeout { get; init; } = ProcedureContext.Plain.ScriptTimeout;
}
