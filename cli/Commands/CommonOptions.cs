using System.CommandLine;
using TankRules.Language.Units;

namespace TankRules.Cli.Commands;

/// <summary>The options that several commands have, so that each has one name and is read in one way.</summary>
internal static class CommonOptions
{
    public const string TemplatesName = "--templates";

    public static Argument<string> TankArgument() => new("TANK") { Description = "A tank file." };

    public static Option<string> Choice(string name, string description, params string[] choices) =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(choices);

    /// <param name="others">Beside text and JSON.</param>
    public static Option<string> FormatOption(params string[] others) =>
        Choice("--format", "The form of the standard output.", ["text", "json", .. others]);

    public static Option<string> UnitsOption(string description) => Choice("--units", description, "si", "us");

    public static Option<string> DecimalMarkOption(string description) =>
        Choice("--decimal-mark", description, "point", "comma");

    public static Option<string> EncodingOption(string description) =>
        new("--encoding") { Description = description, HelpName = "NAME" };

    public static Option<string[]> ShowOption(string description) =>
        new("--show") { Description = $"{description} May be repeated.", HelpName = "NAME" };

    public static Option<string> TemplatesOption() =>
        new(TemplatesName)
        {
            Description = "A folder of templates that take the place of the shipped ones.",
            HelpName = "DIR",
        };

    public static UnitSystem? GetUnits(this ParseResult arguments, Option<string> units) =>
        arguments.GetValue(units) switch
        {
            "si" => UnitSystem.Si,
            "us" => UnitSystem.Us,
            _ => null,
        };
}
