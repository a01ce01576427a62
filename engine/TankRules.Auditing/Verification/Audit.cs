using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TankRules.Engine.Releases;
using TankRules.Language.Text;

namespace TankRules.Auditing.Verification;

/// <param name="Standard">Null for what concerns the whole result.</param>
/// <param name="Subject">A step, a field or a file.</param>
internal sealed record Finding(string? Standard, string Subject, string Text);

/// <param name="Id">That of its step, if it had one.</param>
internal sealed record AbsentInput(string Standard, string Rule, int Item, string Id);

/// <summary>What the verification of a result found.</summary>
internal sealed class Audit
{
    /// <summary>What does not follow from the rest of the record, or from the files.</summary>
    public List<Finding> Discrepancies { get; } = [];

    /// <summary>The steps whose values were taken on trust.</summary>
    public List<Finding> NotRecomputed { get; } = [];

    /// <summary>The files that are those of the result.</summary>
    public List<Finding> Matched { get; } = [];

    public List<Finding> NotAtHand { get; } = [];

    /// <summary>The earlier release whose rules the result was made with.</summary>
    public Release? Release { get; set; }

    /// <summary>The corrections since then that touch the tank; null where that could not be told.</summary>
    public IReadOnlyList<string>? LaterCorrections { get; set; }

    /// <summary>
    /// Those files of <see cref="NotAtHand"/> whose hashes were not compared either, as a sentence names them.
    /// </summary>
    public List<string> Unhashed { get; } = [];

    /// <summary>The inputs that a formula found not to be given, which only the tank file can confirm.</summary>
    public HashSet<AbsentInput> AbsentInputs { get; } = [];

    public int Recomputed { get; set; }

    public int GivenInputs { get; set; }

    public int Checks { get; set; }

    public static string Show(JToken? value) =>
        value is null or { Type: JTokenType.Null }
            ? "nothing"
            : PlainText.Shorten(value.ToString(Formatting.None), 100);

    public void Lacks(string? standard, string files, string text)
    {
        NotAtHand.Add(new(standard, files, text));
        Unhashed.Add(standard is null ? files : $"the {files} of {standard}");
    }

    public void Differs(string? standard, string subject, string text) =>
        Discrepancies.Add(new(standard, subject, text));

    /// <summary>
    /// Reports each place where a part of the record is not what it should be. An absent field is the same as null.
    /// </summary>
    /// <param name="basis">What gives the expected value, with its verb: "its steps give".</param>
    /// <param name="agree">For numbers that need not be the same to the last bit.</param>
    /// <param name="isWhole">Fields that are not expected differ too.</param>
    public void Compare(
        string? standard,
        string subject,
        JToken? recorded,
        JToken? expected,
        string basis,
        Func<double, double, bool>? agree = null,
        bool isWhole = false
    )
    {
        var comparer = new RecordComparer(basis, agree, isWhole, (owner, text) => Differs(standard, owner, text));
        comparer.Compare(subject, "", recorded, expected);
    }
}
