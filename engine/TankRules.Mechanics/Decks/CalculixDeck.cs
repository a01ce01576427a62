using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Decks;

/// <summary>
/// An input file for CalculiX, in SI units, that poses one of our models with solid elements and so shares no shell
/// theory with it.
/// </summary>
internal sealed class CalculixDeck
{
    private const string Results = "*NODE FILE\nU\n*EL FILE\nS\n*END STEP";

    private readonly DeckText text = new();

    private CalculixDeck(string title, SolidMesh mesh, bool plastic)
    {
        Mesh = mesh;
        text.Preamble("The x axis passes through the meridian at 0 degrees.");
        Line($"*HEADING\n{title}");
        WriteMesh();
        WriteMaterials(plastic);
        WriteSupports();
        new RingTies(mesh, text).Write();
    }

    public SolidMesh Mesh { get; }

    public string Text => text.ToString();

    private Wall Wall => Mesh.Wall;

    public static CalculixDeck Linear(Wall wall, Loads loads)
    {
        var isAxisymmetric = loads.Wind.Count <= 1;
        var arcs = isAxisymmetric
            ? WallMap.Even(0, wall.Radius * Math.PI / 2, 12)
            : WallMap.Even(0, wall.Radius * Math.PI, 8 * loads.Wind.Count);
        var meridian = Meshes.ForStresses(wall, isAxisymmetric ? 0.6 : 0.25);
        var deck = new CalculixDeck("Linear analysis", new(wall, null, arcs, meridian.Lines, 1), plastic: false);
        deck.Step("*STEP\n*STATIC", loads);
        return deck;
    }

    /// <summary>
    /// Half the wall, which leaves out the antisymmetric modes. CalculiX looks for factors near 1, so scale the loads
    /// to match.
    /// </summary>
    /// <param name="loadFactor">The deck holds the loads times this, and its heading says so.</param>
    public static CalculixDeck Buckling(Wall wall, Loads loads, double refinement = 1, double loadFactor = 1)
    {
        var waves = Math.Max(6, Analyses.Buckling.Waves(wall));
        var arcs = WallMap.Even(0, wall.Radius * Math.PI, (int)Math.Ceiling(5 * waves * refinement));
        var title = FormattableString.Invariant(
            $"Linear buckling under {loadFactor:G6} times the loads: multiply the factors found by that"
        );
        var meridian =
            loads.TopLoad > 0
                ? Meshes.ForShortWaves(wall, refinement)
                : Meshes.ForPressureBuckling(wall, 1.3 * refinement);
        var deck = new CalculixDeck(title, new(wall, null, arcs, meridian.Lines, 1), plastic: false);
        deck.Step("*STEP\n*BUCKLE\n3, 1e-4", loads.Times(loadFactor));
        return deck;
    }

    /// <param name="plastic">False keeps the steel elastic, for which one layer of bricks is enough.</param>
    /// <param name="levels">The liquid rises in this many steps.</param>
    public static CalculixDeck Filling(DentCase dented, bool plastic, int levels = 8)
    {
        var deck = Dented("Filling of a dented tank", dented, Meshes.ForDent(dented), plastic);
        for (var step = 1; step <= levels; step++)
        {
            var level = dented.Loads.LiquidLevel * step / levels;
            deck.Step(NonlinearStep(Math.Min(1, levels / 4.0)), dented.Loads with { LiquidLevel = level });
        }

        return deck;
    }

    public static CalculixDeck Empty(DentCase dented, bool plastic)
    {
        var mesh = Meshes.ForDent(dented, Analyses.Buckling.Waves(dented.Wall));
        var deck = Dented("Empty dented tank under wind and vacuum", dented, mesh, plastic);
        deck.Step(NonlinearStep(1), new() { TopLoad = dented.Loads.TopLoad });
        deck.Step(NonlinearStep(0.1), dented.Loads with { LiquidLevel = 0 });
        return deck;
    }

    private static CalculixDeck Dented(string title, DentCase dented, SurfaceMesh mesh, bool plastic) =>
        new(title, new(dented.Wall, dented.Imperfection, mesh.ArcLines, mesh.Meridian.Lines, plastic ? 3 : 1), plastic);

    private static string NonlinearStep(double increment) =>
        FormattableString.Invariant($"*STEP, NLGEOM, INC=200\n*STATIC\n{increment:0.###}, 1., 1e-3, 1.");

    private void Line(FormattableString line) => text.Line(line);

    private int CourseOf(Brick brick) => Wall.CourseAt(Mesh.Elevation(2 * brick.Row + 1));

    private string SetOf(Brick brick) => brick.IsRing ? $"RING{brick.Body}" : $"COURSE{CourseOf(brick) + 1}";

    private void WriteMesh()
    {
        Line($"*NODE, NSET=NALL");
        foreach (var node in Mesh.Nodes)
        {
            Line($"{node.Number}, {node.X:F12}, {node.Y:F12}, {node.Z:F12}");
        }

        foreach (var set in Mesh.Bricks.GroupBy(SetOf))
        {
            // A ring is one brick in section, and under reduced integration its ties would excite hourglass modes.
            var type = set.First().IsRing ? "C3D20" : "C3D20R";
            Line($"*ELEMENT, TYPE={type}, ELSET={set.Key}");
            foreach (var brick in set)
            {
                Line($"{brick.Number}, {string.Join(", ", brick.Nodes[..10])},");
                Line($"{string.Join(", ", brick.Nodes[10..])}");
            }
        }
    }

    private void WriteMaterials(bool plastic)
    {
        foreach (var set in Mesh.Bricks.GroupBy(SetOf))
        {
            var brick = set.First();
            var poissonRatio = brick.IsRing ? 0 : Wall.PoissonRatio;
            Line($"*MATERIAL, NAME={set.Key}");
            Line($"*ELASTIC\n{Wall.ElasticModulus:E8}, {poissonRatio:F6}");
            if (plastic && !brick.IsRing && Wall.Courses[CourseOf(brick)].Steel is { } steel)
            {
                WriteHardening(steel);
            }

            Line($"*SOLID SECTION, ELSET={set.Key}, MATERIAL={set.Key}");
        }
    }

    private void WriteHardening(HardeningCurve steel)
    {
        var last = steel.Points[^1];
        Line($"*PLASTIC");
        foreach (var (strain, stress) in steel.Points.Append((last.PlasticStrain + 1, last.Stress)))
        {
            Line($"{stress:E8}, {strain:F8}");
        }
    }

    private void WriteSupports()
    {
        var hinge = 2 * (Mesh.Layers / 2);
        Line($"*BOUNDARY");
        foreach (var node in Mesh.Nodes)
        {
            var isAtBase = node is { Body: 0, Up: 0 };
            var isAtTop = node.Body == 0 && node.Up == Mesh.LastUp;
            if (isAtBase && (Wall.Base == BaseSupport.Fixed || node.Through == hinge))
            {
                Line($"{node.Number}, 1, 3");
            }
            else if (isAtTop && node.Through == hinge && Wall.Top == TopSupport.HeldRound)
            {
                Line($"{node.Number}, 1, 2");
            }
            else if (Mesh.HeldBySymmetry(node.Round) is { } direction)
            {
                Line($"{node.Number}, {direction}, {direction}");
            }
        }
    }

    private void Step(string procedure, Loads loads)
    {
        Line($"{procedure}\n*DLOAD");
        foreach (var brick in Mesh.Bricks.Where(brick => brick is { Body: 0, Layer: 0 }))
        {
            Line($"{brick.Number}, P6, {MeanPressure(brick, loads):E8}");
        }

        if (loads.TopLoad != 0)
        {
            WriteTopLoad(loads.TopLoad);
        }

        if (!procedure.Contains("BUCKLE", StringComparison.Ordinal))
        {
            for (var ring = 1; ring <= Wall.Rings.Count; ring++)
            {
                Line($"*EL PRINT, ELSET=RING{ring}\nS");
            }
        }

        Line($"{Results}");
    }

    private double MeanPressure(Brick brick, Loads loads) =>
        Grading.Gauss.Sum(point =>
        {
            var arc = double.Lerp(Mesh.Arcs[brick.Column], Mesh.Arcs[brick.Column + 1], point.Fraction);
            var elevation = double.Lerp(Mesh.Elevations[brick.Row], Mesh.Elevations[brick.Row + 1], point.Fraction);
            return point.Weight * loads.OutwardPressure(arc / Wall.Radius, elevation);
        });

    // Half on each face, shared along an edge as its quadratic shape functions require.
    private void WriteTopLoad(double load)
    {
        var forces =
            from column in Enumerable.Range(0, Mesh.Arcs.Length - 1)
            from along in Enumerable.Range(0, 3)
            from through in new[] { 0, 2 * Mesh.Layers }
            let width = Mesh.Arcs[column + 1] - Mesh.Arcs[column]
            let force = -load * width * (along == 1 ? 4 : 1) / 12
            group force by Mesh.Node(0, through, 2 * column + along, Mesh.LastUp);
        Line($"*CLOAD");
        foreach (var node in forces)
        {
            Line($"{node.Key}, 3, {node.Sum():E8}");
        }
    }
}
