using System.Text;
using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Decks;

/// <summary>An input file for CalculiX, in SI units, that poses one of our models with solid elements and so shares no shell theory with it.</summary>
internal sealed class CalculixDeck
{
    private const string Results = "*NODE FILE\nU\n*EL FILE\nS\n*END STEP";

    private readonly StringBuilder text = new();

    private CalculixDeck(string title, SolidMesh mesh, bool plastic)
    {
        Mesh = mesh;
        Line($"** TankRules deck, format 1. Units: m, N, Pa. The x axis passes through the meridian at 0 degrees.");
        Line($"*HEADING\n{title}");
        WriteMesh();
        WriteMaterials(plastic);
        WriteSupports();
        WriteRingTies();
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
        var deck = new CalculixDeck(
            "Linear analysis",
            new(wall, null, arcs, Meshes.ForStresses(wall, isAxisymmetric ? 0.6 : 0.25).Lines, 1),
            plastic: false
        );
        deck.Step("*STEP\n*STATIC", loads);
        return deck;
    }

    /// <summary>Half the wall, which leaves out the antisymmetric modes. CalculiX looks for factors near 1, so scale the loads to match.</summary>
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
            deck.Step(
                NonlinearStep(Math.Min(1, levels / 4.0)),
                dented.Loads with
                {
                    LiquidLevel = dented.Loads.LiquidLevel * step / levels,
                }
            );
        }

        return deck;
    }

    public static CalculixDeck Empty(DentCase dented, bool plastic)
    {
        var deck = Dented(
            "Empty dented tank under wind and vacuum",
            dented,
            Meshes.ForDent(dented, Analyses.Buckling.Waves(dented.Wall)),
            plastic
        );
        deck.Step(NonlinearStep(1), new() { TopLoad = dented.Loads.TopLoad });
        deck.Step(NonlinearStep(0.1), dented.Loads with { LiquidLevel = 0 });
        return deck;
    }

    private static CalculixDeck Dented(string title, DentCase dented, SurfaceMesh mesh, bool plastic) =>
        new(title, new(dented.Wall, dented.Imperfection, mesh.ArcLines, mesh.Meridian.Lines, plastic ? 3 : 1), plastic);

    private static string NonlinearStep(double increment) =>
        FormattableString.Invariant($"*STEP, NLGEOM, INC=200\n*STATIC\n{increment:0.###}, 1., 1e-3, 1.");

    private void Line(FormattableString line) => text.Append(FormattableString.Invariant(line)).Append('\n');

    private string SetOf(Brick brick) =>
        brick.Body > 0 ? $"RING{brick.Body}" : $"COURSE{Wall.CourseAt(Mesh.Elevation(2 * brick.Row + 1)) + 1}";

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
            Line($"*ELEMENT, TYPE={(set.First().Body > 0 ? "C3D20" : "C3D20R")}, ELSET={set.Key}");
            foreach (var brick in set)
            {
                Line(
                    $"{brick.Number}, {string.Join(", ", brick.Nodes[..10])},\n{string.Join(", ", brick.Nodes[10..])}"
                );
            }
        }
    }

    private void WriteMaterials(bool plastic)
    {
        foreach (var set in Mesh.Bricks.GroupBy(SetOf))
        {
            var brick = set.First();
            Line(
                $"*MATERIAL, NAME={set.Key}\n*ELASTIC\n{Wall.ElasticModulus:E8}, {(brick.Body > 0 ? 0 : Wall.PoissonRatio):F6}"
            );
            if (
                plastic
                && brick.Body == 0
                && Wall.Courses[Wall.CourseAt(Mesh.Elevation(2 * brick.Row + 1))].Steel is { } steel
            )
            {
                Line($"*PLASTIC");
                foreach (
                    var (strain, stress) in steel.Points.Append(
                        (steel.Points[^1].PlasticStrain + 1, steel.Points[^1].Stress)
                    )
                )
                {
                    Line($"{stress:E8}, {strain:F8}");
                }
            }

            Line($"*SOLID SECTION, ELSET={set.Key}, MATERIAL={set.Key}");
        }
    }

    private void WriteSupports()
    {
        var hinge = 2 * (Mesh.Layers / 2);
        Line($"*BOUNDARY");
        foreach (var node in Mesh.Nodes)
        {
            if (node is { Body: 0, Up: 0 } && (Wall.Base == BaseSupport.Fixed || node.Through == hinge))
            {
                Line($"{node.Number}, 1, 3");
            }
            else if (
                node.Body == 0
                && node.Up == Mesh.LastUp
                && node.Through == hinge
                && Wall.Top == TopSupport.HeldRound
            )
            {
                Line($"{node.Number}, 1, 2");
            }
            else if (HeldBySymmetry(node.Round) is { } direction)
            {
                Line($"{node.Number}, {direction}, {direction}");
            }
        }
    }

    // A sector ends on the plane y = 0, or on x = 0 if it is a quarter.
    private int? HeldBySymmetry(int round)
    {
        if (Mesh.IsWholeCircle || (round > 0 && round < Mesh.LastRound))
        {
            return null;
        }

        return round > 0 && Mesh.Arcs[^1] < 0.75 * Math.PI * Wall.Radius ? 1 : 2;
    }

    // A ring's section stays plane. Where that plane meets the wall it moves with the wall, and it rises with the wall without rolling.
    private void WriteRingTies()
    {
        for (var body = 1; body <= Wall.Rings.Count; body++)
        {
            var ring = Wall.Rings[body - 1];
            var up = 2 * Grading.Nearest(Mesh.Elevations, ring.Elevation);
            var outer = 0.5 - ring.Eccentricity / SolidMesh.Rectangle(ring).Width;
            Line($"*EQUATION");
            for (var round = 0; round <= Mesh.LastRound - (Mesh.IsWholeCircle ? 1 : 0); round++)
            {
                (int Node, double Factor)[] wall =
                [
                    (Mesh.Node(0, 0, round, up), -1),
                    (Mesh.Node(0, 2 * Mesh.Layers, round, up), -1),
                ];
                (int Node, double Factor)[] Edge(int through, double factor) =>
                    [(Mesh.Node(body, through, round, 0), factor), (Mesh.Node(body, through, round, 2), factor)];
                foreach (var direction in Enumerable.Range(1, 2).Where(direction => direction != HeldBySymmetry(round)))
                {
                    Tie(
                        direction,
                        [
                            .. Edge(0, 1 - outer)
                                .Concat(Edge(2, outer))
                                .OrderByDescending(term => Math.Abs(term.Factor)),
                            .. wall,
                        ]
                    );
                }

                Tie(3, [.. Edge(0, 1), .. wall]);
                Tie(3, [.. Edge(2, 1), .. wall]);
            }
        }
    }

    private void Tie(int direction, (int Node, double Factor)[] terms)
    {
        Line($"{terms.Length}");
        foreach (var (node, factor) in terms)
        {
            Line($"{node}, {direction}, {factor:F10}");
        }
    }

    private void Step(string procedure, Loads loads)
    {
        Line($"{procedure}\n*DLOAD");
        foreach (var brick in Mesh.Bricks.Where(brick => brick is { Body: 0, Layer: 0 }))
        {
            var mean = Grading.Gauss.Sum(point =>
                point.Weight
                * loads.OutwardPressure(
                    double.Lerp(Mesh.Arcs[brick.Column], Mesh.Arcs[brick.Column + 1], point.Fraction) / Wall.Radius,
                    double.Lerp(Mesh.Elevations[brick.Row], Mesh.Elevations[brick.Row + 1], point.Fraction)
                )
            );
            Line($"{brick.Number}, P6, {mean:E8}");
        }

        if (loads.TopLoad != 0)
        {
            WriteTopLoad(loads.TopLoad);
        }

        if (Wall.Rings.Count > 0 && !procedure.Contains("BUCKLE", StringComparison.Ordinal))
        {
            Line($"{string.Join('\n', Wall.Rings.Select((_, i) => $"*EL PRINT, ELSET=RING{i + 1}\nS"))}");
        }

        Line($"{Results}");
    }

    // Half on each face, shared along an edge as its quadratic shape functions require.
    private void WriteTopLoad(double load)
    {
        var forces =
            from column in Enumerable.Range(0, Mesh.Arcs.Length - 1)
            from along in Enumerable.Range(0, 3)
            from through in new[] { 0, 2 * Mesh.Layers }
            group -load * (Mesh.Arcs[column + 1] - Mesh.Arcs[column]) * (along == 1 ? 4 : 1) / 12 by Mesh.Node(
                0,
                through,
                2 * column + along,
                Mesh.LastUp
            );
        Line($"*CLOAD");
        foreach (var node in forces)
        {
            Line($"{node.Key}, 3, {node.Sum():E8}");
        }
    }
}
