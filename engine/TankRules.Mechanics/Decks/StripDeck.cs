using System.Text;
using TankRules.Mechanics.Analyses;

namespace TankRules.Mechanics.Decks;

/// <summary>The strip on springs as a CalculiX input file: a row of plane elements one metre wide, under a pressure of 1 Pa.</summary>
internal static class StripDeck
{
    // The strip has one depth, and each course a modulus that gives it the plate's bending stiffness.
    public static string Text(Strip strip)
    {
        var wall = strip.Wall;
        var text = new StringBuilder();
        void Line(FormattableString line) => text.Append(FormattableString.Invariant(line)).Append('\n');
        var lines = StripModel.Mesh(strip, 1).Lines;
        var depth = wall.LeastThickness;
        var rows = lines.Length - 1;
        static int Node(int up, int through) => 3 * up + through + 1;
        int CourseOf(int row) => wall.CourseAt((lines[row] + lines[row + 1]) / 2);

        Line(
            $"** TankRules deck, format 1. Units: m, N, Pa. A spring's constant times its node's displacement is its tributary height."
        );
        Line($"*HEADING\nStrip of the wall on springs\n*NODE, NSET=NALL");
        for (var up = 0; up <= 2 * rows; up++)
        {
            for (var through = 0; through <= 2; through += 1 + up % 2)
            {
                Line(
                    $"{Node(up, through)}, {(through - 1) * depth / 2:F12}, {(lines[up / 2] + lines[(up + 1) / 2]) / 2:F12}, 0."
                );
            }
        }

        foreach (var course in Enumerable.Range(0, rows).GroupBy(CourseOf))
        {
            var name = $"COURSE{course.Key + 1}";
            var ratio = wall.Courses[course.Key].Thickness / depth;
            Line($"*ELEMENT, TYPE=CPS8, ELSET={name}");
            foreach (var up in course.Select(row => 2 * row))
            {
                Line(
                    $"{up / 2 + 1}, {Node(up, 0)}, {Node(up, 2)}, {Node(up + 2, 2)}, {Node(up + 2, 0)}, {Node(up, 1)}, {Node(up + 1, 2)}, {Node(up + 2, 1)}, {Node(up + 1, 0)}"
                );
            }

            Line(
                $"*MATERIAL, NAME={name}\n*ELASTIC\n{wall.ElasticModulus * ratio * ratio * ratio / (1 - wall.PoissonRatio * wall.PoissonRatio):E8}, 0."
            );
            Line($"*SOLID SECTION, ELSET={name}, MATERIAL={name}\n1.");
        }

        // The foundation is lumped as Simpson's rule shares it out.
        var springs = strip
            .Springs.Select(spring => (Node: Node(2 * Grading.Nearest(lines, spring.Elevation), 1), spring.Constant))
            .ToList();
        var foundation =
            from row in Enumerable.Range(0, strip.IsOnFoundation ? rows : 0)
            from along in Enumerable.Range(0, 3)
            select (
                Node(2 * row + along, 0),
                strip.Foundation(CourseOf(row)) * (lines[row + 1] - lines[row]) * (along == 1 ? 4 : 1) / 6
            );
        foreach (var (number, (node, constant)) in springs.Concat(foundation).Index())
        {
            Line(
                $"*ELEMENT, TYPE=SPRING1, ELSET=SPRING{number + 1}\n{rows + number + 1}, {node}\n*SPRING, ELSET=SPRING{number + 1}\n1\n{constant:E8}"
            );
        }

        Line(
            $"*NSET, NSET=SPRINGS\n{string.Join(",\n", springs.Select(spring => spring.Node))}\n*BOUNDARY\n{Node(0, 1)}, 1, 2"
        );
        if (wall.Base == BaseSupport.Fixed)
        {
            Line($"{Node(0, 0)}, 1, 2\n{Node(0, 2)}, 1, 2");
        }

        if (wall.Top == TopSupport.HeldRound)
        {
            Line($"{Node(2 * rows, 1)}, 1, 1");
        }

        Line(
            $"*STEP\n*STATIC\n*DLOAD\n{string.Join('\n', Enumerable.Range(1, rows).Select(element => $"{element}, P4, 1."))}\n*NODE PRINT, NSET=SPRINGS\nU\n*END STEP"
        );
        return text.ToString();
    }
}
