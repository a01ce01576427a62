using TankRules.Authoring.Examples;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Workspaces;

namespace TankRules.Cli.Output;

/// <summary>Shows the worked examples as they are run.</summary>
/// <param name="isVerbose">Also the expectations that are met.</param>
internal sealed class ExampleLog(Terminal terminal, bool isVerbose) : IProgress<Notice>
{
    public void Report(Notice value)
    {
        if (value is not Notice.ExampleRun { Result: var result })
        {
            terminal.Report(value);
        }
        else if (isVerbose || !result.Passes)
        {
            Show(result);
        }
    }

    private void Show(ExampleResult result)
    {
        var example = result.Example;
        var basis =
            example.Basis == ExampleBasis.Published
                ? $"published in {example.Reference!.Text}"
                : example.Basis.ToString().ToLowerInvariant();
        Styled verdict = result.Passes ? ("pass ", Style.Good) : ("FAIL ", Style.Bad);
        terminal.Line(verdict, $"{result.Standard.Id} {result.Topic.Name}: {example.Title} ({basis})");
        foreach (var line in result.Faults.SelectMany(fault => Phrasebook.English.InFull(fault).Split('\n')))
        {
            terminal.Line(line);
        }

        foreach (var expectation in result.Expectations.Where(expectation => isVerbose || !expectation.IsMet))
        {
            var miss = ExampleFaults.NotMet(expectation);
            terminal.Line(
                expectation.IsMet ? "     " + Phrasebook.English.Message(miss) : Phrasebook.English.Headline(miss)
            );
        }
    }
}
