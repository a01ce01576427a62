namespace TankRules.Searches.Sizing;

/// <summary>
/// Splits the designs into boxes, and drops a box only when it is refuted or holds nothing lighter than the best so
/// far. It assumes nothing of how a check responds to a thicker plate, so a search that ends has found the lightest
/// design.
/// </summary>
internal sealed class BranchAndBound(ShellSpace space, Refuter refuter, Ledger ledger)
{
    /// <summary>The least mass in the boxes that the last <see cref="Exhaust"/> did not get to.</summary>
    public double LeastUnsearched { get; private set; } = double.PositiveInfinity;

    /// <summary>
    /// The box without the plates that are too thin for their course whatever the rest; null when all of it is refuted.
    /// </summary>
    public Box? Bound()
    {
        var box = space.All;
        if (!space.Trim(box, double.PositiveInfinity))
        {
            return null;
        }

        ledger.Count();
        refuter.Enter(box.Copy());
        var isLeft = !refuter.IsRefuted();
        ledger.StepsPerTrial = refuter.Steps;
        for (var course = space.Courses - 1; isLeft && course >= 0 && !ledger.IsSpent; course--)
        {
            isLeft = Shave(box, course, fromBelow: true) && space.Trim(box, double.PositiveInfinity);
        }

        refuter.Leave();
        return isLeft ? box : null;
    }

    /// <summary>
    /// Tries the shells that are as thin as the box allows up to a course, and even from there.
    /// The lightest is mostly one of these, or near one.
    /// </summary>
    public void Seed(Box box)
    {
        refuter.Enter(box);
        if (!refuter.IsRefuted())
        {
            var top = space.Courses - 1;
            for (var plate = box.Low[top]; plate <= box.High[top] && !ledger.IsSpent; plate++)
            {
                var low = space.WithPlate(box.Low, top, plate);
                Search(new Box(low, [.. low[..space.Courses], .. box.High[space.Courses..]]));
            }
        }

        refuter.Leave();
    }

    /// <summary>Whether the whole box was searched.</summary>
    public bool Exhaust(Box box)
    {
        LeastUnsearched = double.PositiveInfinity;
        Search(box.Copy());
        return double.IsInfinity(LeastUnsearched);
    }

    private void Search(Box box)
    {
        if (!space.Trim(box, ledger.BestMass))
        {
            return;
        }

        if (ledger.IsSpent || !Language.StackGuard.HasRoom)
        {
            LeastUnsearched = Math.Min(LeastUnsearched, space.Mass(box.Low));
            return;
        }

        ledger.Count();
        refuter.Enter(box.Copy());
        if (!refuter.IsRefuted() && (space.IsPlace(NextVariable(box)) || ShaveRings(box)))
        {
            Split(box);
        }

        refuter.Leave();
    }

    private void Split(Box box)
    {
        var variable = NextVariable(box);
        if (variable < 0)
        {
            ledger.Offer(box.Low);
            return;
        }

        var middle = (box.Low[variable] + box.High[variable]) / 2;
        Search(box.With(variable, box.Low[variable], middle));
        Search(box.With(variable, middle + 1, box.High[variable]));
    }

    // The courses from the top down, since each bounds all below it; then the section; then the widest range of places.
    private int NextVariable(Box box)
    {
        int Width(int variable) => box.High[variable] - box.Low[variable];
        for (var course = space.Courses - 1; course >= 0; course--)
        {
            if (Width(course) > 0)
            {
                return course;
            }
        }

        if (space.Rings == 0)
        {
            return -1;
        }

        if (Width(space.Section) > 0)
        {
            return space.Section;
        }

        var widest = space.Courses;
        for (var ring = widest + 1; ring < space.Section; ring++)
        {
            if (Width(ring) > Width(widest))
            {
                widest = ring;
            }
        }

        return Width(widest) > 0 ? widest : -1;
    }

    // A ring can lie no higher than the wall below it allows, and no lower than the wall above it does.
    private bool ShaveRings(Box box)
    {
        if (space.Rings == 0)
        {
            return true;
        }

        for (var ring = space.Courses; ring < space.Section; ring++)
        {
            if (!Shave(box, ring, fromBelow: false))
            {
                return false;
            }
        }

        for (var ring = space.Section - 1; ring >= space.Courses; ring--)
        {
            if (!Shave(box, ring, fromBelow: true))
            {
                return false;
            }
        }

        return Shave(box, space.Section, fromBelow: true) && space.Trim(box, ledger.BestMass);
    }

    /// <summary>
    /// Cuts refuted slices off one end of a variable's range, thicker ones while they come off easily.
    /// False when nothing is left.
    /// </summary>
    private bool Shave(Box box, int variable, bool fromBelow)
    {
        var (low, high) = box;
        if (low[variable] == high[variable])
        {
            return true;
        }

        var width = 1;
        var isGrowing = true;
        while (width > 0 && low[variable] <= high[variable] && !ledger.IsSpent)
        {
            width = Math.Min(width, high[variable] - low[variable] + 1);
            var slice = fromBelow
                ? box.With(variable, low[variable], low[variable] + width - 1)
                : box.With(variable, high[variable] - width + 1, high[variable]);
            ledger.Count();
            var isRefuted = !space.Trim(slice, ledger.BestMass) || refuter.Refutes(slice);
            if (!isRefuted)
            {
                isGrowing = false;
                width /= 2;
                continue;
            }

            if (fromBelow)
            {
                low[variable] += width;
            }
            else
            {
                high[variable] -= width;
            }

            width = isGrowing ? 2 * width : Math.Max(1, width / 2);
        }

        return low[variable] <= high[variable];
    }
}
