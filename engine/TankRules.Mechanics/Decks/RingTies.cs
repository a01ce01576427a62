namespace TankRules.Mechanics.Decks;

/// <summary>
/// The equations that join rings to the wall. A ring's section stays plane. Where that plane meets the wall it moves
/// with the wall, and it rises with the wall without rolling.
/// </summary>
internal sealed class RingTies(SolidMesh mesh, DeckText text)
{
    private const int Vertical = 3;

    public void Write()
    {
        var lastRound = mesh.IsWholeCircle ? mesh.LastRound - 1 : mesh.LastRound;
        for (var body = 1; body <= mesh.Wall.Rings.Count; body++)
        {
            var ring = mesh.Wall.Rings[body - 1];
            var up = 2 * Grading.Nearest(mesh.Elevations, ring.Elevation);
            var outerShare = 0.5 - ring.Eccentricity / SolidMesh.Rectangle(ring).Width;
            text.Line($"*EQUATION");
            for (var round = 0; round <= lastRound; round++)
            {
                TieSection(body, round, up, outerShare);
            }
        }
    }

    private void TieSection(int body, int round, int up, double outerShare)
    {
        Term[] Edge(int through, double factor) =>
            [new(mesh.Node(body, through, round, 0), factor), new(mesh.Node(body, through, round, 2), factor)];

        Term[] wall = [new(mesh.Node(0, 0, round, up), -1), new(mesh.Node(0, 2 * mesh.Layers, round, up), -1)];
        Term[] plane = [.. Edge(0, 1 - outerShare), .. Edge(2, outerShare)];
        for (var direction = 1; direction < Vertical; direction++)
        {
            if (direction != mesh.HeldBySymmetry(round))
            {
                Tie(direction, [.. plane.OrderByDescending(term => Math.Abs(term.Factor)), .. wall]);
            }
        }

        Tie(Vertical, [.. Edge(0, 1), .. wall]);
        Tie(Vertical, [.. Edge(2, 1), .. wall]);
    }

    private void Tie(int direction, Term[] terms)
    {
        text.Line($"{terms.Length}");
        foreach (var (node, factor) in terms)
        {
            text.Line($"{node}, {direction}, {factor:F10}");
        }
    }

    private readonly record struct Term(int Node, double Factor);
}
