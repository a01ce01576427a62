using System.Globalization;
using System.Text;

namespace TankRules.Library.Tests;

internal sealed class LibraryTests
{
    private static readonly Catalogue Shipped = Catalogue.Load();

    public static string Example(string name) => Path.Combine(AppContext.BaseDirectory, "examples", name);

    public static Tank FixedRoof() => Shipped.ReadTank(Example("fixed-roof.json"));

    [Test]
    public void A_result_gives_verdicts_values_and_citations()
    {
        var result = FixedRoof().Check();
        var standard = result.Standards.Single();

        // The one-foot method, by hand, for the two lowest courses of A36M at 160 MPa.
        static double Required(double depth) => (4.9 * 24 * (depth - 0.3) * 0.85 / 160) + 1.5;
        var value = standard.GetValue("shell.design_thickness");
        var check = standard.GetCheck("shell.design_condition");

        Assert.That(
            (result.Outcome, standard.Outcome, standard.Id),
            Is.EqualTo((Outcome.Pass, Outcome.Pass, "api650:2020"))
        );
        Assert.That(
            (value.ItemName, value.Items.Count, value.Unit, value.Value),
            Is.EqualTo(("course", 6, "mm", (object)null))
        );
        Assert.That(value.Items[0].Value, Is.EqualTo(Required(13.2)).Within(1e-9));
        Assert.That(value.Items[1].ToUnit("in"), Is.EqualTo(Required(10.8) / 25.4).Within(1e-9));
        Assert.That((check.Verdict, check.Item, check.Reason), Is.EqualTo((Verdict.Pass, 2, (string)null)));
        Assert.That(check.Utilisation, Is.EqualTo(Required(10.8) / 9).Within(1e-9));
        Assert.That(check.Items[0].Utilisation, Is.EqualTo(Required(13.2) / 11).Within(1e-9));
        Assert.That((check.Citation.Clause, check.Citation.IsClauseConfirmed), Is.EqualTo(("5.6.1", false)));
    }

    [Test]
    public void A_changed_tank_is_a_copy()
    {
        var tank = FixedRoof();
        var thin = tank.With("shell.courses[0].thickness=9 mm").With("name=Thin");

        Assert.That(
            (thin.Name, thin.Check().Outcome, tank.Check().Outcome),
            Is.EqualTo(("Thin", Outcome.Fail, Outcome.Pass))
        );
        Assert.That(
            tank.With("shell.courses[0].thickness=200 mm").Warnings,
            Has.Some.Matches<Diagnostic>(warning => !warning.IsError)
        );
    }

    [Test]
    public void Options_take_the_place_of_the_tank_files_choices()
    {
        var result = FixedRoof()
            .Check(
                new()
                {
                    Standards = ["en14015", "api650:2007"],
                    Topics = ["wind"],
                    Units = UnitSystem.Us,
                }
            );

        Assert.That(
            result.Standards.Select(standard => standard.Id),
            Is.EqualTo(new[] { "en14015:2004", "api650:2007" }).And.SubsetOf(Shipped.StandardIds)
        );
        Assert.That(
            result.Standards.SelectMany(standard => standard.Checks).Select(check => check.Name),
            Is.Not.Empty.And.All.StartsWith("wind.")
        );
        Assert.That(result.Standards[1].GetValue("wind.transformed_height").Unit, Is.EqualTo("ft"));
    }

    [Test]
    public void What_is_undecided_says_why_and_gives_no_number()
    {
        var result = FixedRoof().With("site.wind=null").Check(new() { Topics = ["wind"] });
        var check = result.Standards[0].GetCheck("wind.unstiffened_height");
        var value = result.Standards[0].GetValue("wind.max_unstiffened_height");

        Assert.That(
            (result.Outcome, check.Verdict, check.Utilisation, value.Value),
            Is.EqualTo((Outcome.Incomplete, Verdict.MissingInput, (double?)null, (object)null))
        );
        Assert.That(check.Reason, Does.Contain("site.wind.gust_speed"));
        Assert.That(
            () => value.ToUnit("m"),
            Throws.InvalidOperationException.With.Message.Contains("site.wind.gust_speed")
        );
    }

    [Test]
    public void Misuse_is_an_ordinary_exception()
    {
        var standard = FixedRoof().Check().Standards[0];

        Assert.That(
            () => standard.GetValue("wind.transformed_heigth"),
            Throws.TypeOf<KeyNotFoundException>().With.Message.Contains("wind.transformed_height")
        );
        Assert.That(() => standard.GetValue("wind.transformed_height").ToUnit("kg"), Throws.ArgumentException);
        Assert.That(() => standard.GetValue("wind.transformed_height").ToUnit("cubit"), Throws.ArgumentException);
        Assert.That(
            () => FixedRoof().Check(null, new CancellationToken(canceled: true)),
            Throws.InstanceOf<OperationCanceledException>()
        );
    }

    [Test]
    public void Bad_input_gives_every_diagnostic_with_its_place()
    {
        var fault = Assert.Throws<InputException>(() =>
            Shipped.ParseTank("{ \"shell\": {\n  \"diameter\": \"24 kg\",\n  \"diamter\": 1 } }")
        );

        Assert.That(
            fault.Diagnostics.Select(each => (each.IsError, each.File, each.Line)),
            Is.EqualTo(new[] { (true, "tank.json", (int?)2), (true, "tank.json", 3) })
        );
        Assert.That(
            Assert.Throws<InputException>(() => Shipped.ReadTank(Example("absent.json"))).Diagnostics.Single().Code,
            Is.EqualTo("TR0001")
        );
        Assert.That(
            Assert
                .Throws<InputException>(() => FixedRoof().Check(new() { Standards = ["api999"] }))
                .Diagnostics.Single()
                .Code,
            Is.EqualTo("TR3002")
        );
        Assert.That(
            Assert
                .Throws<InputException>(() => Catalogue.Load(new() { RuleFolders = [Example("absent")] }))
                .Diagnostics.Single()
                .Code,
            Is.EqualTo("TR3001")
        );
    }

    [Test]
    public void A_legacy_code_page_is_read_only_when_named()
    {
        using var folder = new TempFolder();
        var path = folder.Write("tank.json", Encoding.Latin1.GetBytes("{ \"name\": \"Réservoir\" }"));

        Assert.That(() => Shipped.ReadTank(path), Throws.TypeOf<InputException>());
        Assert.That(
            Catalogue.Load(new() { LegacyEncoding = Encoding.Latin1 }).ReadTank(path).Name,
            Is.EqualTo("Réservoir")
        );
    }

    [Test]
    public void Scripts_run_only_when_allowed_and_from_any_thread()
    {
        using var cache = new TempFolder();
        Environment.SetEnvironmentVariable("TANKRULES_CACHE", cache.Root);
        static Tank Surveyed(bool allow) =>
            Catalogue
                .Load(new() { RuleFolders = [Example("settlement")], AllowScripts = allow })
                .ReadTank(Example("settlement/surveyed-tank.json"));

        Assert.That(
            Surveyed(allow: false).Check().Standards[0].Checks.Select(check => check.Verdict),
            Is.EqualTo(new[] { Verdict.Error, Verdict.Error })
        );
        Assert.That(Directory.GetFileSystemEntries(cache.Root), Is.Empty);

        var tank = Surveyed(allow: true);
        var means = AtOnce(3, i =>
            tank.With(FormattableString.Invariant($"survey.stations[*].settlement={i} mm"))
                .Check()
                .Standards[0]
                .GetValue("settlement.uniform_settlement")
                .ToUnit("mm")
        );
        Assert.That(means, Is.EqualTo(new[] { 0.0, 1, 2 }).Within(1e-9));
    }

    [Test]
    [Slow]
    public void Threads_in_any_culture_share_a_fresh_catalogue_and_get_what_one_thread_gets()
    {
        string[] cultures = ["de-DE", "tr-TR", "sv-SE", "ar-SA"];
        static string Work(Tank tank, int i)
        {
            var result = tank.With(FormattableString.Invariant($"contents.level={8 + (i % 5)} m"))
                .Check(
                    new()
                    {
                        Standards = [i % 2 == 0 ? "api650:2020" : "en14015:2004", "en1998-4"],
                        Units = (UnitSystem)(i / 4 % 2),
                    }
                );
            return result.ToJson() + result.ToHtml() + result.ToMarkdown();
        }

        var expected = Enumerable.Range(0, 8).Select(i => Work(FixedRoof(), i)).ToList();
        for (var round = 0; round < 2; round++)
        {
            var shared = Catalogue.Load().ReadTank(Example("fixed-roof.json"));
            Assert.That(AtOnce(expected.Count, i =>
                {
                    CultureInfo.CurrentCulture = new CultureInfo(cultures[i % cultures.Length]);
                    return Work(shared, i);
                }), Is.EqualTo(expected));
        }
    }

    [Test]
    public void Threads_share_one_result_and_each_renders_the_same_report()
    {
        var expected = FixedRoof().Check().ToHtml();
        var shared = FixedRoof().Check();

        Assert.That(AtOnce(4, _ => shared.ToHtml()), Is.All.EqualTo(expected));
    }

    private static T[] AtOnce<T>(int threads, Func<int, T> work)
    {
        using var start = new Barrier(threads);
        return Task.WhenAll(
                Enumerable
                    .Range(0, threads)
                    .Select(i =>
                        Task.Factory.StartNew(
                            () =>
                            {
                                start.SignalAndWait();
                                return work(i);
                            },
                            TaskCreationOptions.LongRunning
                        )
                    )
            )
            .GetAwaiter()
            .GetResult();
    }
}
