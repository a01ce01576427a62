using System.Globalization;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Releases;
using TankRules.Engine.Results;
using TankRules.Language.Binding;
using static TankRules.Tests.Support.Worsening;

namespace TankRules.Tests.Rules;

/// <summary>
/// A thinner plate, a weaker steel or a greater load never turns a topic's failure into a pass, unless every check that
/// failed is <c>relieved by</c> that input. <c>WORSENING=20</c> searches twenty times as long, and
/// <c>WORSENING_SEED</c> elsewhere.
/// </summary>
[Parallelizable(ParallelScope.All)]
[Slow]
internal sealed class WorseningTests
{
    private static readonly Worsening[] Worsenings =
    [
        // Thinner plates
        .. Less(
            """
            shell.courses.thickness shell.courses.measured_thickness corroded_areas.least_thickness corroded_areas.average_thickness
            bottom.thickness bottom.annular_thickness bottom.annular_width shell.top_angle.thickness shell.top_angle.leg
            rings.thickness rings.flange_thickness rings.width
            """
        ),
        .. More(
            "shell.corrosion_allowance shell.courses.corrosion_allowance bottom.corrosion_allowance rings.corrosion_allowance"
        ),
        // Weaker steel
        .. Less(
            """
            shell.yield_strength shell.tensile_strength shell.design_stress shell.test_stress shell.joint_efficiency shell.elastic_modulus
            shell.courses.yield_strength shell.courses.tensile_strength shell.courses.design_stress shell.courses.test_stress
            shell.courses.joint_efficiency shell.courses.service_stress shell.courses.service_test_stress corroded_areas.joint_efficiency
            bottom.yield_strength rings.yield_strength
            """
        ),
        Along("shell.material", "A537M 2", "A537M 1", "A516M 485", "A36M", "A283M C"),
        // Greater loads
        .. More(
            """
            contents.level contents.test_level contents.overflow_level contents.density contents.specific_gravity
            design.pressure design.operating_pressure design.test_pressure design.vacuum design.temperature
            site.wind.gust_speed site.wind.fastest_mile_speed site.wind.shell_pressure site.wind.roof_uplift shell.courses.k_z
            site.snow site.ground_snow roof.live_load roof.dead_load roof.weight roof.plate_weight
            options.combination_factor options.partial_factors.dead options.partial_factors.snow options.partial_factors.wind
            options.partial_factors.vacuum options.partial_factors.buckling
            dents.depth dents.analysed_surface_stress dents.analysed_membrane_stress
            shell.courses.corrosion_rate corroded_areas.corrosion_rate shell.courses.previous_thickness inspection.time_to_next
            """
        ),
        // A stronger earthquake
        .. More(
            """
            site.seismic.ground_acceleration site.seismic.soil_coefficient site.seismic.S_s site.seismic.S_1 site.seismic.F_a site.seismic.F_v
            site.seismic.Q site.seismic.T_L site.seismic.importance_factor site.seismic.vertical_acceleration
            roof.seismic_mass roof.centroid_height bottom.mass
            """
        ),
        .. Less("site.seismic.behaviour_factor site.seismic.convective_damping"),
        Along("site.seismic.use_group", "I", "II", "III"),
        Along("site.seismic.site_class", "A", "B", "C", "D", "E"),
        Along("site.seismic.ground_type", "A", "B", "C", "D"),
        Along("site.seismic.soil_profile", "S1", "S2", "S3", "S4"),
    ];

    private static readonly int Scale = FromEnvironment("WORSENING", 1);
    private static readonly int Seed = FromEnvironment("WORSENING_SEED", 650);

    private static readonly Effort ByFormulas = new(
        Evaluations: 15_000 * Scale,
        Solves: false,
        Stride: 1,
        Bisections: 14,
        Probes: 60
    );
    private static readonly Effort ByQuickSolver = new(
        Evaluations: 300 * Scale,
        Solves: true,
        Stride: 3,
        Bisections: 10,
        Probes: 25
    );
    private static readonly Effort BySlowSolver = new(
        Evaluations: 6 * Scale,
        Solves: true,
        Stride: 25,
        Bisections: 2,
        Probes: 4
    );

    private static IEnumerable<TestCaseData> Topics => TopicsWhere(used => used.Count > 0);

    private static IEnumerable<TestCaseData> SolvedTopics => TopicsWhere(used => SolversIn(used).Any());

    [Test]
    public void Every_worsening_is_of_an_input() =>
        Assert.That(
            Worsenings.Select(worsening => worsening.Input),
            Is.SubsetOf(Project.Catalogue.Model.Inputs.Select(input => input.Name))
        );

    [TestCaseSource(nameof(Topics))]
    public void No_worsening_turns_a_failure_into_a_pass(string standard, string topic)
    {
        var judge = new TopicJudge(Project.Catalogue, standard, topic);
        var search = Search(Project.Catalogue, judge, topic, ByFormulas);
        var alwaysSolves = search.Tanks < 10 * Scale && SolversIn(judge.Used).Any();
        AssertNoFlips(search, leastEdges: alwaysSolves ? 0 : 15, leastProbes: alwaysSolves ? 0 : 750);
    }

    [TestCaseSource(nameof(SolvedTopics))]
    public void Nor_where_a_solver_decides(string standard, string topic)
    {
        var judge = new TopicJudge(Project.Catalogue, standard, topic);
        var isQuick = SolversIn(judge.Used).All(solver => solver == "axisymmetric");
        AssertNoFlips(
            Search(Project.Catalogue, judge, topic, isQuick ? ByQuickSolver : BySlowSolver),
            leastEdges: 1,
            leastProbes: isQuick ? 25 : 1
        );
    }

    // These say that a thinner plate relieves them by its weight, which must not become the excuse for a step.
    [TestCase("energoproekt:1995", "wind")]
    [TestCase("en1993-1-6:2007", "buckling")]
    public void Relief_by_weight_hides_no_jump(string standard, string topic) =>
        AssertNoFlips(SearchForJumps(Project.Catalogue, standard, topic), leastEdges: 15, leastProbes: 750);

    [Test]
    public void The_search_finds_the_jump_in_the_rules_of_release_1() =>
        Assert.That(
            SearchForJumps(Project.Catalogue.Under(Release.Earlier[0]), "energoproekt:1995", "wind")
                .Flips.Select(flip => flip.Input),
            Does.Contain("shell.courses.thickness")
        );

    [Test]
    public void A_slightly_thinner_top_course_passed_in_release_1_and_no_longer_does()
    {
        static Outcome[] OutcomesUnder(Catalogue catalogue) =>
            [
                .. from thickness in "7 6.99".Split(' ')
                let judge = new TopicJudge(catalogue, "energoproekt:1995", "wind")
                select judge
                    .Check(File.ReadAllText(Project.Tank("dome-5000")), [$"shell.courses[5].thickness={thickness} mm"])
                    .Outcome,
            ];

        Assert.That(
            OutcomesUnder(Project.Catalogue.Under(Release.Earlier[0])),
            Is.EqualTo([Outcome.Fail, Outcome.Pass])
        );
        Assert.That(OutcomesUnder(Project.Catalogue), Is.EqualTo([Outcome.Fail, Outcome.Fail]));
    }

    private static WorseningSearch Search(Catalogue catalogue, TopicJudge judge, string topic, Effort effort) =>
        new WorseningSearch(
            catalogue,
            judge,
            Worsenings,
            effort,
            new Dice((ulong)Seed, $"{judge.Standard.Id} {topic}")
        ).Run();

    private static WorseningSearch SearchForJumps(Catalogue catalogue, string standard, string topic)
    {
        var thinning = Worsenings.Where(worsening => worsening.Input == "shell.courses.thickness");
        return new WorseningSearch(
            catalogue,
            new TopicJudge(catalogue, standard, topic),
            thinning,
            ByFormulas,
            new Dice((ulong)Seed, topic)
        )
        {
            SeeksJumps = true,
        }.Run();
    }

    private static void AssertNoFlips(WorseningSearch search, int leastEdges, int leastProbes)
    {
        TestContext.Out.WriteLine(
            $"{search.Tanks} tanks, {search.Probes} probes. Edges: {string.Join(", ", search.Edges.Select(pair => $"{pair.Key} {pair.Value}"))}"
        );
        if (search.Flips.Count > 0)
        {
            Assert.Fail(string.Join('\n', search.Flips));
        }

        const string Advice =
            "Too few tanks were brought from passing to failing. WholeTank may lack an input of this topic.";
        Assert.That(search.Edges.Values.Sum(), Is.AtLeast(leastEdges), Advice);
        Assert.That(search.Probes, Is.AtLeast(leastProbes), Advice);
    }

    private static IEnumerable<TestCaseData> TopicsWhere(Func<HashSet<Definition>, bool> isWanted) =>
        from id in Project.Catalogue.StandardIds
        from topic in Project.Catalogue.Load(id).Topics
        where isWanted(TopicJudge.UsedBy(topic))
        select new TestCaseData(id, topic.Name);

    private static IEnumerable<string> SolversIn(HashSet<Definition> used) =>
        used.Where(rule => rule.Procedure is not null).Select(rule => rule.Syntax.Procedure!.Text);

    private static int FromEnvironment(string name, int otherwise) =>
        int.TryParse(Environment.GetEnvironmentVariable(name), CultureInfo.InvariantCulture, out var value)
            ? value
            : otherwise;
}
