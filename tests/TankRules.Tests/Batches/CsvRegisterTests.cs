using System.Text;

namespace TankRules.Tests.Batches;

internal sealed class CsvRegisterTests
{
    private const string Courses =
        "name,shell.diameter [m],shell.courses[0].thickness [mm],shell.courses[1].thickness [mm],shell.courses[2].thickness [mm]";

    private const string Base = """
        { "name": "base", "shell": { "diameter": "18 m", "courses": [ { "height": "2 m", "thickness": "12 mm" }, { "height": "2 m", "thickness": "9 mm" } ] } }
        """;

    private Farm _farm;

    [SetUp]
    public void Open() => _farm = new Farm();

    [TearDown]
    public void Close() => _farm.Dispose();

    // Each says D = 15.24 m, which is 50 ft, and t = 9.525 mm, which is 3/8 in.
    [TestCase(Farm.Header + "Бак 1,15.24,9.525")]
    [TestCase("name,shell.diameter,shell.courses[0].thickness\r\nБак 1,50 ft,3/8\"\r\n")]
    [TestCase("name,shell.diameter (ft),\"shell.courses[0].thickness, in\"\rБак 1,50,3/8\r")]
    [TestCase(Farm.Header + "Бак 1,\"15,24\",3/8 in")]
    [TestCase(
        "Tank register, 2026;;\n;;\nNAME;Shell.Diameter [m];shell.courses[0].thickness [cm]\n\n Бак 1 ;\u00A015,24 ; 0,9525\n;;\n"
    )]
    [TestCase("sep=;\nname;shell.diameter;shell.courses[0].thickness\n;mm;[cm]\nБак 1;15 240;0,9525")]
    [TestCase(
        "name\tshell.diameter [m]\tshell.courses[0].thickness [mm]\t# remark\t\nБак 1\t15.24\t9.525\t\"two\nlines, \"\"quoted\"\"\"\t"
    )]
    [TestCase(
        "shell.courses[*].thickness [mm]|shell.courses|shell.diameter [m]|name|roof.weight\n9.525|3|15.24|Бак 1|null"
    )]
    [TestCase(
        "Name,Shell.Diameter [m],Shell.Courses[0].Thickness [mm],Shell.Yield Strength [MPa]\nБак 1,15.24,9.525,235"
    )]
    public void A_register_is_read_as_people_save_it(string csv)
    {
        var ran = _farm.Batch(_farm.Write("r.csv", csv));
        Assert.That(Farm.Numbers(ran), Is.EqualTo(new[] { 0.8 }).Within(1e-12), ran.Error);
        Assert.That(Farm.Column(ran, "name").Single(), Is.EqualTo("Бак 1"));
    }

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    [TestCase("utf-16BE")]
    [TestCase("windows-1251")]
    public void A_register_may_be_in_any_encoding(string name)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var path = _farm.Folder.Write(
            "r.csv",
            [.. encoding.Preamble, .. encoding.GetBytes(Farm.Header + "Бак 1,16,10\r\n")]
        );
        Assert.That(Farm.Column(_farm.Batch(path, "--encoding", "windows-1251"), "name").Single(), Is.EqualTo("Бак 1"));
        Assert.That(_farm.Batch(path).Error.Contains("r.csv(2,1): error TR0003"), Is.EqualTo(encoding.IsSingleByte));
    }

    [TestCase("TR8125", "Tank,Diameter\na,16")]
    [TestCase("TR8126", "shell.diameter [m],shell.courses[0].thicknes [mm]\n16,10")]
    [TestCase("TR8126", "shell.diameter [m],owner\n16,me")]
    [TestCase("TR8127", "shell.diameter [kN]\n16")]
    [TestCase("TR8127", "shell.diameter [m],roof.type [m]\n16,cone")]
    [TestCase("TR8127", "shell.diameter [m]\nft\n16")]
    [TestCase("TR8128", "shell.diameter [m],Shell.Diameter [ft]\n16,")]
    [TestCase("TR8101", Farm.Header)]
    public void A_bad_header_stops_the_run(string code, string csv)
    {
        var ran = _farm.Batch(_farm.Write("r.csv", csv));
        Assert.That((ran.ExitCode, ran.Out), Is.EqualTo((2, "")));
        Assert.That(ran.Error, Does.Contain(code));
    }

    [TestCase("TR8131", "\"a,16,10,10,10,,,")]
    [TestCase("TR8132", "a,16,5,10,10,10,,,")]
    [TestCase("TR8132", "Total")]
    [TestCase("TR8133", "a,16,10,10,10,,,note")]
    [TestCase("TR8135", "a,,,,,,,")]
    [TestCase("TR8136", "a,16,10,,10,,,")]
    [TestCase("TR8138", "a,16,10,10,10,2,,")]
    [TestCase("TR8139", "a,16,,,,,2,")]
    [TestCase("TR8140", "a,16.000,\"10,5\",10,10,,,")]
    [TestCase("TR4007: Cell B2", "a,\"1,992\",10,10,10,,,")]
    [TestCase("TR4007: Cell B2", "a,n/a,tbd,N/A,unknown,,,")]
    [TestCase("TR4007: Cell C2", "a,16,ten,10,10,,,")]
    public void A_bad_row_is_reported_at_its_line_and_spoils_no_other(string says, string row)
    {
        var ran = _farm.Batch(
            _farm.Write("r.csv", $"{Courses},shell.courses,shell.courses[*].height [m],\n{row}\nb,16,10,10,10,,,\n")
        );
        Assert.That(Farm.Column(ran, "verdict"), Is.EqualTo(new[] { "unreadable", "pass" }));
        Assert.That(ran.Error, Does.Match($@"r\.csv\(2,\d+\): error {says}"));
    }

    [TestCase("b,\",40,5,\nc,\",20,10,", "unreadable")]
    [TestCase("b,\",40,5,\nc,oil,20,10,\"", "unreadable")]
    [TestCase("b,oil,40,5,\"\nc,\",20,10,", "unreadable")]
    [TestCase("b,\"\nc,\",20,10,", "unreadable")]
    [TestCase("b,\"oil,40,5,\nc,pipe 6\",20,10,", "pass")]
    [TestCase("b,\",40,5,\nc,oil,15,3/8\",", "pass")]
    public void A_quoted_cell_swallows_no_row(string rows, string verdictOfNext)
    {
        var ran = _farm.Batch(
            _farm.Write(
                "r.csv",
                $"name,# product,shell.diameter [m],shell.courses[0].thickness [mm],notes\na,oil,16,10,\n{rows}\nd,oil,16,10,\n"
            )
        );
        Assert.That(Farm.Column(ran, "verdict"), Is.EqualTo(new[] { "pass", "unreadable", verdictOfNext, "pass" }));
        Assert.That(ran.Error, Does.Match(@"r\.csv\(3,\d+\): error TR8142"));
    }

    [TestCase("a,\"oil,\nthen water, 2019\",16,10,")]
    [TestCase("a,oil,16,10,\"\nrelined, 2019\n\"")]
    [TestCase("a,oil,16,10,\"seen:\nroof, shell, floor, stairs, vents\"")]
    public void A_text_may_have_several_lines(string row) =>
        Assert.That(
            Farm.Column(
                _farm.Batch(
                    _farm.Write(
                        "r.csv",
                        $"name,# product,shell.diameter [m],shell.courses[0].thickness [mm],notes\n{row}\n"
                    )
                ),
                "verdict"
            ),
            Is.EqualTo(new[] { "pass" })
        );

    [TestCase("a\t16,5\t10\nb\t16\t10.000", "pass unreadable")]
    [TestCase("a\t16\t10.000 mm\nb\t0,125\t10", "unreadable pass")]
    [TestCase("a, b\t16.5\t10\nb\t16\t10.000", "pass pass")]
    public void A_decimal_comma_in_any_row_puts_such_a_point_in_doubt(string rows, string verdicts)
    {
        var ran = _farm.Batch(_farm.Write("r.tsv", Farm.Header.Replace(',', '\t') + rows));
        Assert.That(string.Join(' ', Farm.Column(ran, "verdict")), Is.EqualTo(verdicts));
        Assert.That(ran.Error.Contains("10.000 or 10000"), Is.EqualTo(verdicts.Contains("unreadable")));
    }

    [Test]
    public void The_stated_decimal_mark_holds_for_the_base_tank_too()
    {
        var ran = _farm.Batch(
            _farm.Write("r.csv", "name;shell.courses[*].thickness [mm]\na;10"),
            "--base",
            _farm.Write("base.json", Base.Replace("18 m", "18.000 mm")),
            "--decimal-mark",
            "comma"
        );
        Assert.That(Farm.Numbers(ran), Is.EqualTo(new[] { 0.9 }).Within(1e-12));
    }

    [TestCase("comma", 8580)]
    [TestCase("point", 8.58)]
    public void A_point_that_may_separate_thousands_needs_a_stated_convention(string mark, double millimetres)
    {
        var path = _farm.Write(
            "r.csv",
            "shell.diameter [m];shell.courses[0].thickness [mm];shell.courses[0].height [mm]\n16;10;8.580"
        );
        Assert.That(_farm.Batch(path).Error, Does.Contain("TR8140").And.Contain("8.580 or 8580"));
        Assert.That(
            Farm.Column(
                    _farm.Batch(path, "--decimal-mark", mark, "--show", "shell.courses.height"),
                    "simple shell.courses.height [m]"
                )
                .Single(),
            Is.EqualTo(FormattableString.Invariant($"[{millimetres / 1000:G5}]"))
        );
    }

    [TestCase(Farm.Header, "name,shell.diameter [ft],shell.courses[0].thickness [mm]\n")]
    [TestCase(Farm.Header, "name,shell.courses[0].thickness [mm],shell.diameter [m]\n")]
    [TestCase(
        "name,shell.diameter,shell.courses[0].thickness\n,m,mm\n",
        "name,shell.diameter,shell.courses[0].thickness\n,ft,in\n"
    )]
    [TestCase("name,shell.diameter,shell.courses[0].thickness\n,m,mm\n", "Units,ft,in\n")]
    [TestCase("name,shell.diameter,shell.courses[0].thickness\n,m,mm\n", ",FT,inchs\n")]
    [TestCase(Farm.Header, "Tank,D (ft),t (in)\n")]
    [TestCase(Farm.Header, "Tank,Thickness,Diameter\n")]
    [TestCase(Farm.Header, "shell.diameter [ft],,\n")]
    [TestCase(Farm.Header, "\"name,shell.diameter [ft],shell.courses[0].thickness [mm]\n")]
    public void A_header_may_be_repeated_but_not_changed(string first, string other)
    {
        Assert.That(
            Farm.Numbers(_farm.Batch(_farm.Write("r.csv", $"{first}a,16,10\n{first}b,12,10"))),
            Is.EqualTo(new[] { 0.8, 0.6 }).Within(1e-12)
        );
        var ran = _farm.Batch(_farm.Write("r.csv", $"{first}a,16,10\n{other}b,12,10"), "--output", _farm["o.csv"]);
        Assert.That(ran.Error, Does.Contain("TR8141"));
        Assert.That((ran.ExitCode, File.Exists(_farm["o.csv"])), Is.EqualTo((2, false)));
    }

    [Test]
    public void A_column_can_be_left_out() =>
        Assert.That(
            _farm
                .Batch(_farm.Write("r.csv", "Owner," + Farm.Header + "me,a,16,10"), "--ignore-column", "owner")
                .ExitCode,
            Is.Zero
        );

    [Test]
    public void A_row_lies_over_the_base_tank_and_leaves_nothing_to_the_next()
    {
        var csv = $"{Courses},shell.courses\nthinner,,,6,,\n,9,,,,\ntaller,,,,5,\nshorter,,,,,1\nunsure,,10,,,\n";
        var ran = _farm.Batch(_farm.Write("r.csv", csv), "--base", _farm.Write("base.json", Base));

        Assert.That(
            Farm.Numbers(ran),
            Is.EqualTo(new[] { 9 / 6.0, 4.5 / 9, 9 / 5.0, 9 / 12.0, 9 / 9.0 }).Within(1e-12)
        );
        Assert.That(Farm.Rows(ran)[1]["name"], Is.EqualTo("r:3"));
        Assert.That(
            Farm.Column(ran, "warnings").Select(warning => warning.Contains("TR8137")),
            Is.EqualTo(new[] { false, false, false, false, true })
        );
    }

    [Test]
    public void A_fault_of_the_base_tank_is_reported_once()
    {
        var ran = _farm.Batch(
            _farm.Write("r.csv", Farm.Header + "a,16,10\nb,16,10"),
            "--base",
            _farm.Write("base.json", Base.Replace("18 m", "18 kN"))
        );
        Assert.That((ran.Out, ran.Error.Split("TR4007").Length - 1), Is.EqualTo(("", 1)));
    }
}
