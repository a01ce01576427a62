using TankRules.Language.Evaluation;

namespace TankRules.Searches.Sizing;

/// <summary>The designs between two, variable by variable.</summary>
internal sealed record Box(int[] Low, int[] High)
{
    public Box Copy() => new((int[])Low.Clone(), (int[])High.Clone());

    public Box With(int variable, int low, int high)
    {
        var box = Copy();
        box.Low[variable] = low;
        box.High[variable] = high;
        return box;
    }
}

/// <summary>
/// Every shell with a given number of new rings. A design is a list of indices into the <see cref="Choices"/>:
/// the plate of each course, then the place of each ring, then the section that the rings share.
/// </summary>
internal sealed class ShellSpace(Choices choices, int rings)
{
    private readonly List<Criterion> _order = choices.Study.NewOrder();

    public Choices Choices => choices;

    public int Rings => rings;

    public int Courses => choices.Courses;

    /// <summary>The variable of the section, where there are rings.</summary>
    public int Section => Courses + rings;

    public int Size => rings == 0 ? Courses : Section + 1;

    public InputValues Blank { get; } = choices.WithRoomFor(rings);

    public Box All
    {
        get
        {
            var high = new int[Size];
            high.AsSpan(..Courses).Fill(choices.PlateMasses.Length - 1);
            high.AsSpan(Courses..Section).Fill(choices.Places.Length - 1);
            high.AsSpan(Section..).Fill(choices.Sections.Count - 1);
            return new Box(new int[Size], high);
        }
    }

    public bool IsPlace(int variable) => variable >= Courses && variable < Section;

    public double RingMass(int[] design) => rings == 0 ? 0 : rings * choices.Sections[design[Section]].Mass;

    public double Mass(int[] design)
    {
        var mass = RingMass(design);
        for (var course = 0; course < Courses; course++)
        {
            mass += choices.PlateMasses[design[course]][course];
        }

        return mass;
    }

    public Trial Try(int[] design)
    {
        var values = Blank.Copy();
        for (var course = 0; course < Courses; course++)
        {
            values.Set(choices.Model.Plate, course + 1, choices.Stock.Plates[design[course]].Value);
        }

        for (var ring = 1; ring <= rings; ring++)
        {
            values.Set(choices.Model.Place, ring, choices.Places[design[Courses + ring - 1]]);
            Choices.Put(choices.Sections[design[Section]], ring, values);
        }

        return choices.Study.Try(values, _order);
    }

    /// <summary>
    /// With one course at a plate, and those above and below changed only as far as the order of thickness needs.
    /// </summary>
    public int[] WithPlate(int[] design, int course, int plate)
    {
        var changed = (int[])design.Clone();
        for (var below = 0; below < course; below++)
        {
            changed[below] = Math.Max(design[below], plate);
        }

        for (var above = course + 1; above < Courses; above++)
        {
            changed[above] = Math.Min(design[above], plate);
        }

        changed[course] = plate;
        return changed;
    }

    /// <summary>
    /// Cuts off the designs that are out of order, or no lighter than a mass. False when none is left.
    /// </summary>
    public bool Trim(Box box, double mass) => TrimToOrder(box) && TrimToMass(box, mass);

    // No course is thinner than the one above it, and each ring lies above the one before.
    private bool TrimToOrder(Box box)
    {
        var (low, high) = box;
        for (var course = Courses - 2; course >= 0; course--)
        {
            low[course] = Math.Max(low[course], low[course + 1]);
        }

        for (var ring = 1; ring < rings; ring++)
        {
            low[Courses + ring] = Math.Max(low[Courses + ring], low[Courses + ring - 1] + 1);
            high[Section - ring - 1] = Math.Min(high[Section - ring - 1], high[Section - ring] - 1);
        }

        for (var i = 0; i < Size; i++)
        {
            if (low[i] > high[i])
            {
                return false;
            }
        }

        return true;
    }

    private bool TrimToMass(Box box, double mass)
    {
        var (low, high) = box;
        var spare = mass * (1 - Arithmetic.Tolerance) - Mass(low);
        for (var course = 0; course < Courses; course++)
        {
            var plate = low[course];
            var most = course == 0 ? high[0] : Math.Min(high[course], high[course - 1]);
            while (plate < most && FitsIn(spare, low, course, plate + 1))
            {
                plate++;
            }

            high[course] = plate;
        }

        while (rings > 0 && high[Section] > low[Section] && RingMass(high) - RingMass(low) >= spare)
        {
            high[Section]--;
        }

        return spare > 0;
    }

    // Whether a course, with those below it, can take a thicker plate for less than a mass.
    private bool FitsIn(double spare, int[] low, int course, int plate)
    {
        var extra = 0.0;
        for (var below = course; double.IsFinite(spare) && extra < spare && below >= 0 && low[below] < plate; below--)
        {
            extra += choices.PlateMasses[plate][below] - choices.PlateMasses[low[below]][below];
        }

        return extra < spare;
    }
}
