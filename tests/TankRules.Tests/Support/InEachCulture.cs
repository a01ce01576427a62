using System.Globalization;

namespace TankRules.Tests.Support;

/// <summary>
/// Runs a fixture three times: German writes a decimal comma, and Turkish has its own small and capital I.
/// </summary>
[TestFixture("")]
[TestFixture("de-DE")]
[TestFixture("tr-TR")]
internal abstract class InEachCulture(string culture)
{
    [SetUp]
    public void EnterCulture() => CultureInfo.CurrentCulture = new CultureInfo(culture);

    [TearDown]
    public void LeaveCulture() => CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
}
