using System.CommandLine;
using TankRules.Cli.Output;

namespace TankRules.Cli.Commands;

internal abstract class Subcommand : Command
{
    /// <param name="example">The arguments of a command that works in the project's folder, for <c>--help</c>.</param>
    protected Subcommand(string name, string description, string example, Terminal terminal)
        : base(name, $"{description}\nExample: tankrules {example}")
    {
        Terminal = terminal;
        Example = example;
        SetAction(Run);
    }

    public string Example { get; }

    public Terminal Terminal { get; }

    public void AddOptions(params Option[] options) => Array.ForEach(options, Add);

    /// <summary>For the options of a shared group that would do nothing here.</summary>
    protected void RemoveOptions(params string[] names) =>
        Array.ForEach(names, name => Options.Remove(Options.Single(option => option.Name == name)));

    protected abstract int Run(ParseResult arguments);
}
