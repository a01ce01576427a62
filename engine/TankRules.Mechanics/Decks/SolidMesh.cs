using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Decks;

/// <summary>
/// A wall and its rings as twenty-node bricks. Nodes lie on a grid of half elements, indexed through the thickness,
/// round and up. A ring is a hoop of rectangular section with the ring's area, second moment of area and centroid.
/// </summary>
internal sealed class SolidMesh
{
    // Through, round and up are right-handed, and these are a brick's nodes in the order that CalculiX wants.
    private static readonly (int Through, int Round, int Up)[] BrickNodes =
    [
        (0, 0, 0),
        (2, 0, 0),
        (2, 2, 0),
        (0, 2, 0),
        (0, 0, 2),
        (2, 0, 2),
        (2, 2, 2),
        (0, 2, 2),
        (1, 0, 0),
        (2, 1, 0),
        (1, 2, 0),
        (0, 1, 0),
        (1, 0, 2),
        (2, 1, 2),
        (1, 2, 2),
        (0, 1, 2),
        (0, 0, 1),
        (2, 0, 1),
        (2, 2, 1),
        (0, 2, 1),
    ];

    private readonly Dictionary<(int Body, int Through, int Round, int Up), int> numbers = [];
    private readonly IImperfection? imperfection;
    private readonly double[] thicknesses;

    public SolidMesh(Wall wall, IImperfection? imperfection, double[] arcLines, double[] elevationLines, int layers)
    {
        Wall = wall;
        this.imperfection = imperfection;
        Arcs = arcLines;
        Layers = layers;

        Elevations = WithTapers(wall, elevationLines);
        thicknesses = Array.ConvertAll(Elevations, ThinnerAt);

        for (var column = 0; column < Arcs.Length - 1; column++)
        {
            for (var row = 0; row < Elevations.Length - 1; row++)
            {
                for (var layer = 0; layer < layers; layer++)
                {
                    AddBrick(0, layer, column, row);
                }
            }

            for (var ring = 1; ring <= wall.Rings.Count; ring++)
            {
                AddBrick(ring, 0, column, 0);
            }
        }
    }

    public Wall Wall { get; }

    public double[] Arcs { get; }

    public double[] Elevations { get; }

    public int Layers { get; }

    public bool IsWholeCircle => Arcs[0] < 0;

    public int LastRound => 2 * (Arcs.Length - 1);

    public int LastUp => 2 * (Elevations.Length - 1);

    public List<SolidNode> Nodes { get; } = [];

    public List<Brick> Bricks { get; } = [];

    /// <summary>The radial width and the height of a ring's rectangle.</summary>
    public static (double Width, double Height) Rectangle(Ring ring)
    {
        var width = Math.Sqrt(12 * ring.Inertia / ring.Area);
        return (width, ring.Area / width);
    }

    public int Node(int body, int through, int round, int up) =>
        numbers[(body, through, IsWholeCircle ? round % LastRound : round, up)];

    public double Arc(int round) => Halfway(Arcs, round);

    public double Elevation(int up) => Halfway(Elevations, up);

    /// <summary>
    /// The direction in which the nodes of a meridian are held. A sector ends on the plane y = 0, or on x = 0 if it is
    /// a quarter.
    /// </summary>
    public int? HeldBySymmetry(int round)
    {
        if (IsWholeCircle || (round > 0 && round < LastRound))
        {
            return null;
        }

        return round > 0 && Arcs[^1] < 0.75 * Math.PI * Wall.Radius ? 1 : 2;
    }

    // Bricks cannot step in thickness, so the thicker course tapers to the thinner over a narrow row.
    private static double[] WithTapers(Wall wall, double[] lines)
    {
        var tapers =
            from i in Enumerable.Range(1, wall.Courses.Count - 1)
            let step = wall.Courses[i].Thickness - wall.Courses[i - 1].Thickness
            where step != 0
            let taper = wall.BottomOf(i) + Math.Sign(step) * wall.BendingLength / 16
            where Meridian.Distance(lines, taper) > wall.BendingLength / 40
            select taper;
        return [.. lines.Concat(tapers).Order()];
    }

    private static double Halfway(double[] lines, int index) => (lines[index / 2] + lines[(index + 1) / 2]) / 2;

    private double ThinnerAt(double elevation)
    {
        var below = Wall.Courses[Wall.CourseAt(elevation - 1e-6)];
        var above = Wall.Courses[Wall.CourseAt(elevation + 1e-6)];
        return Math.Min(below.Thickness, above.Thickness);
    }

    private void AddBrick(int body, int layer, int column, int row)
    {
        var nodes = Array.ConvertAll(BrickNodes, node =>
            AddNode(body, 2 * layer + node.Through, 2 * column + node.Round, 2 * row + node.Up)
        );
        Bricks.Add(new(Bricks.Count + 1, body, layer, column, row, nodes));
    }

    private int AddNode(int body, int through, int round, int up)
    {
        round = IsWholeCircle ? round % LastRound : round;
        if (numbers.TryGetValue((body, through, round, up), out var number))
        {
            return number;
        }

        var (radial, tangential, z) =
            body == 0 ? InWall(through, round, up) : InRing(Wall.Rings[body - 1], through, round, up);
        var (sin, cos) = Math.SinCos(Arc(round) / Wall.Radius);
        var x = radial * cos - tangential * sin;
        var y = radial * sin + tangential * cos;

        number = Nodes.Count + 1;
        Nodes.Add(new(number, body, through, round, up, x, y, z));
        numbers[(body, through, round, up)] = number;
        return number;
    }

    private (double Radial, double Tangential, double Z) InWall(int through, int round, int up)
    {
        var offset = imperfection?.At(Arc(round), Elevation(up)) ?? default;
        var normalLength = Math.Sqrt(
            1 + offset.ArcSlope * offset.ArcSlope + offset.VerticalSlope * offset.VerticalSlope
        );
        var depth = Halfway(thicknesses, up) * (through / (2.0 * Layers) - 0.5) / normalLength;
        return (
            Wall.Radius + offset.Outward + depth,
            -depth * offset.ArcSlope,
            Elevation(up) - depth * offset.VerticalSlope
        );
    }

    private (double Radial, double Tangential, double Z) InRing(Ring ring, int through, int round, int up)
    {
        var (width, height) = Rectangle(ring);
        var outward = imperfection?.At(Arc(round), ring.Elevation).Outward ?? 0;
        var radial = Wall.Radius + outward + ring.Eccentricity + width * (through - 1) / 2;
        return (radial, 0, ring.Elevation + height * (up - 1) / 2);
    }
}

/// <param name="Body">0 for the wall; the rings count from 1.</param>
internal sealed record SolidNode(int Number, int Body, int Through, int Round, int Up, double X, double Y, double Z);

internal sealed record Brick(int Number, int Body, int Layer, int Column, int Row, int[] Nodes)
{
    public bool IsRing => Body > 0;
}
