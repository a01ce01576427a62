using TankRules.Cli;
using TankRules.Cli.Output;
using TankRules.Launcher;

using var interruption = new Interruption();
var terminal = Terminal.OfProcess() with { Interruption = interruption.Token };
terminal.HandOver = () => FullProgram.TakeOver(args, terminal);
return CommandLine.Guard(terminal, () =>
    ShortRuns.Command(args, terminal) is { } command
        ? CommandLine.Invoke([command], args, terminal)
        : FullProgram.TakeOver(args, terminal)
);
