using System.Text;
using System.Text.RegularExpressions;

namespace TankRules.Tests.Tanks;

/// <summary>A file as people save it gives the result of the clean file.</summary>
internal sealed class SavedFileTests(string culture) : InEachCulture(culture)
{
    private const string Tank = """
        {
          "name": "Резервоар 5",
          "shell": { "diameter": "20 m", "courses": [ { "height": "2 m", "thickness": "5 mm" } ] },
          "roof": { "type": "dome" },
          "options": { "equations": "SI" }
        }
        """;

    private const string Rules = """
        standard s
          title "Норма"
        topic t "T"
          value slenderness "Radius over thickness"
            = 0.5 * shell.diameter / tank.thickness[1] when roof.type = "dome" and options.equations = "SI"
        """;

    private static readonly Dictionary<string, Func<string, byte[]>> Savings = new()
    {
        ["UTF-8 with a mark"] = text => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)],
        ["UTF-16"] = text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
        ["UTF-16 big-endian"] = text =>
            [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(text)],
        ["UTF-16 without a mark"] = Encoding.Unicode.GetBytes,
        ["CRLF"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n")),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
        ["tabs"] = text => Encoding.UTF8.GetBytes(text.Replace("  ", "\t")),
    };

    private static IEnumerable<string> SavingNames => Savings.Keys;

    [TestCaseSource(nameof(SavingNames))]
    public void Files_are_read_in(string saving) =>
        AssertReadWhole(Check(Savings[saving](Tank), Savings[saving](Rules)));

    [Test]
    public void A_legacy_code_page_is_named_and_never_guessed()
    {
        var cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251);
        Assert.That(
            Check(cyrillic.GetBytes(Tank), Encoding.UTF8.GetBytes(Rules)).Error,
            Does.Contain("(2,12): error TR0003").And.Contain("--encoding")
        );
        AssertReadWhole(Check(cyrillic.GetBytes(Tank), cyrillic.GetBytes(Rules), "--encoding", "windows-1251"));
    }

    [TestCase("\"roof\":", "// The roof.\n /* A dome. */ \"roof\":")]
    [TestCase("} \\]", ", }, ]")]
    [TestCase("diameter", "DIAMETER")]
    [TestCase("\"dome\"", "\" Dome \"")]
    [TestCase("\"SI\"", "\"si\"")]
    [TestCase("\"diameter\"", "\"corrosion_allowance\": null, \"yield_strength\": \"\", \"diameter\"")]
    [TestCase("\"roof\":", "\"site\": null, \"rings\": \"\", \"roof\":")]
    public void Json_is_read_as_people_type_it(string pattern, string typed) =>
        AssertReadWhole(
            Check(Encoding.UTF8.GetBytes(Regex.Replace(Tank, pattern, typed)), Encoding.UTF8.GetBytes(Rules))
        );

    [Test]
    public void A_missing_file_is_named() =>
        Assert.That(
            Tool.Run("check", "nowhere.json").Error,
            Does.Contain("TR0001: Cannot read 'nowhere.json': there is no such file.")
        );

    private static void AssertReadWhole(Ran ran)
    {
        Assert.That((double)ran["t.slenderness"]["value"], Is.EqualTo(2000).Within(1e-9));
        Assert.That(ran.Json.ToString(), Does.Contain("Резервоар 5").And.Contain("Норма"));
    }

    private static Ran Check(byte[] tank, byte[] rules, params string[] options)
    {
        using var folder = new TempFolder();
        folder.Write("мои правила/s.rules", rules);
        return Tool.Run([
            "check",
            folder.Write("резервоар 5.json", tank),
            "--standard",
            "s",
            "--rules",
            folder.PathOf("мои правила"),
            "--format",
            "json",
            .. options,
        ]);
    }
}
