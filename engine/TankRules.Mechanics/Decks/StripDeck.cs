using TankRules.Mechanics.Analyses;

namespace TankRules.Mechanics.Decks;

/// <summary>
/// The strip on springs as a CalculiX input file: a row of plane elements one metre wide, under a pressure of 1 Pa.
/// </summary>
internal sealed class StripDeck
{
    private readonly DeckText text = new();
    private readonly Strip strip;
    private readonly double[] lines;

    private StripDeck(Strip strip)
    {
        this.strip = strip;
        lines = StripModel.Mesh(strip, 1).Lines;

        text.Preamble("A spring's constant times its node's displacement is its tributary height.");
        text.Line($"*HEADING\nStrip of the wall on springs");
        WriteNodes();
        WriteCourses();
        WriteSprings();
        WriteSupports();
        WriteStep();
    }

    private Wall Wall => strip.Wall;

    private int Rows => lines.Length - 1;

    public static string Text(Strip strip) => new StripDeck(strip).text.ToString();

    private static int Node(int up, int through) => 3 * up + through + 1;

    private int CourseOf(int row) => Wall.CourseAt((lines[row] + lines[row + 1]) / 2);

    private void WriteNodes()
    {
        var depth = Wall.LeastThickness;
        text.Line($"*NODE, NSET=NALL");
        for (var up = 0; up <= 2 * Rows; up++)
        {
            var elevation = (lines[up / 2] + lines[(up + 1) / 2]) / 2;
            for (var through = 0; through <= 2; through += 1 + up % 2)
            {
                text.Line($"{Node(up, through)}, {(through - 1) * depth / 2:F12}, {elevation:F12}, 0.");
            }
        }
    }

    // The strip has one depth, and each course a modulus that gives it the plate's bending stiffness.
    private void WriteCourses()
    {
        foreach (var course in Enumerable.Range(0, Rows).GroupBy(CourseOf))
        {
            var name = $"COURSE{course.Key + 1}";
            text.Line($"*ELEMENT, TYPE=CPS8, ELSET={name}");
            foreach (var row in course)
            {
                var up = 2 * row;
                int[] corners = [Node(up, 0), Node(up, 2), Node(up + 2, 2), Node(up + 2, 0)];
                int[] sides = [Node(up, 1), Node(up + 1, 2), Node(up + 2, 1), Node(up + 1, 0)];
                text.Line($"{row + 1}, {string.Join(", ", corners.Concat(sides))}");
            }

            var ratio = Wall.Courses[course.Key].Thickness / Wall.LeastThickness;
            var modulus = Wall.ElasticModulus * ratio * ratio * ratio / (1 - Wall.PoissonRatio * Wall.PoissonRatio);
            text.Line($"*MATERIAL, NAME={name}\n*ELASTIC\n{modulus:E8}, 0.");
            text.Line($"*SOLID SECTION, ELSET={name}, MATERIAL={name}\n1.");
        }
    }

    private void WriteSprings()
    {
        var rings = strip.Springs.Select(spring => (Node: NodeAt(spring.Elevation), spring.Constant)).ToList();
        foreach (var (index, (node, constant)) in rings.Concat(FoundationSprings()).Index())
        {
            var name = $"SPRING{index + 1}";
            text.Line($"*ELEMENT, TYPE=SPRING1, ELSET={name}\n{Rows + index + 1}, {node}");
            text.Line($"*SPRING, ELSET={name}\n1\n{constant:E8}");
        }

        text.Line($"*NSET, NSET=SPRINGS\n{string.Join(",\n", rings.Select(spring => spring.Node))}");
    }

    private int NodeAt(double elevation) => Node(2 * Grading.Nearest(lines, elevation), 1);

    // The foundation is lumped as Simpson's rule shares it out.
    private IEnumerable<(int Node, double Constant)> FoundationSprings()
    {
        if (!strip.IsOnFoundation)
        {
            yield break;
        }

        for (var row = 0; row < Rows; row++)
        {
            var stiffness = strip.Foundation(CourseOf(row)) * (lines[row + 1] - lines[row]);
            yield return (Node(2 * row, 0), stiffness / 6);
            yield return (Node(2 * row + 1, 0), stiffness * 4 / 6);
            yield return (Node(2 * row + 2, 0), stiffness / 6);
        }
    }

    private void WriteSupports()
    {
        text.Line($"*BOUNDARY\n{Node(0, 1)}, 1, 2");
        if (Wall.Base == BaseSupport.Fixed)
        {
            text.Line($"{Node(0, 0)}, 1, 2\n{Node(0, 2)}, 1, 2");
        }

        if (Wall.Top == TopSupport.HeldRound)
        {
            text.Line($"{Node(2 * Rows, 1)}, 1, 1");
        }
    }

    private void WriteStep()
    {
        text.Line($"*STEP\n*STATIC\n*DLOAD");
        for (var element = 1; element <= Rows; element++)
        {
            text.Line($"{element}, P4, 1.");
        }

        text.Line($"*NODE PRINT, NSET=SPRINGS\nU\n*END STEP");
    }
}
