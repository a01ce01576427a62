using TankRules.Engine.Quantities;
using TankRules.Language.Text;
using TankRules.Searches.Sizing;

namespace TankRules.Tests.Searches;

internal sealed class PlateListTests
{
    [TestCase("6, 8, 10 mm", false, "6|8|10 mm")]
    [TestCase("6, 8, 10 mm", true, "6|8|10 mm")]
    [TestCase("6,8,10 mm", false, "6|8|10 mm")]
    [TestCase("6mm,8mm", false, "6mm|8mm")]
    [TestCase("6.5,8 mm", false, "6.5|8 mm")]
    [TestCase("1/4,3/8 in", false, "1/4|3/8 in")]
    [TestCase("6,5; 7,5;8 mm", false, "6.5|7.5|8 mm")]
    [TestCase("6,5, 7,5, 8,5 mm", true, "6.5|7.5|8.5 mm")]
    [TestCase("6,5 mm", true, "6.5 mm")]
    public void A_list_with_one_reading_is_split(string list, bool hasCommas, string plates) =>
        Assert.That(
            string.Join('|', PlateList.Split(list, hasCommas ? DecimalMark.Comma : default)),
            Is.EqualTo(plates)
        );

    [TestCase("6,5, 7,5, 8,5 mm", false)]
    [TestCase("6,8, 10 mm", false)]
    [TestCase("6,8 mm", false)]
    [TestCase("6,5,7,5 mm", false)]
    [TestCase("6,8,10 mm", true)]
    [TestCase("6, 8; 10 mm", false)]
    public void A_list_with_two_is_refused(string list, bool hasCommas) =>
        Assert.That(
            () => PlateList.Split(list, hasCommas ? DecimalMark.Comma : default),
            Throws.TypeOf<BadInputException>().With.Message.Contains("TR8034")
        );
}
