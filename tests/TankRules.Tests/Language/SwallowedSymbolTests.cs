using TankRules.Tests.Specialists;

namespace TankRules.Tests.Language;

[Parallelizable(ParallelScope.All)]
internal sealed class SwallowedSymbolTests
{
    // 0.2 m times 5000 N is 1000 Nm, and fails. Read as a unit it is 0.2 Nm, and passes.
    [TestCase(2, "0.2 m·N <= 100 Nm", 2, "error TR2035")]
    [TestCase(2, "0.2 m*N <= 100 Nm", 2, "error TR2035")]
    [TestCase(2, "2 N <= 1 kN", 0, "warning TR2036")]
    [TestCase(2, "1 kNm/N >= 1 m", 2, "error TR2035")]
    [TestCase(2, "0.2 m · N <= 100 Nm", 1, "")]
    [TestCase(2, "N >= 0 N", 0, "")]
    [TestCase(1, "0.2 m·N <= 100 Nm", 0, "warning TR2036")]
    [TestCase(1, "0.2 m · N <= 100 Nm", 1, "")]
    public void A_unit_never_takes_a_symbols_place_in_silence(
        int format,
        string condition,
        int exitCode,
        string message
    )
    {
        using var workshop = new Workshop();
        workshop.Folder.Write("tank.json", """{ "standards": ["s"] }""");
        workshop.Folder.Write(
            "s.rules",
            $"""
            format {format}
            standard s
              title "S"
            topic t "T"
              value axial_force N : kN "Axial force"
                = 5000 N
              check carried "Carried"
                {condition}
            """
        );

        var ran = workshop.Run("check", "./tank.json");

        Assert.That(ran.ExitCode, Is.EqualTo(exitCode), ran.Error);
        Assert.That(ran.Error, message == "" ? Is.Empty : Does.Contain(message));
    }
}
