using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Tracing;
using TankRules.Searches.Intervals;

namespace TankRules.Searches.Sizing;

/// <summary>What there is to choose from for one tank, and what each choice weighs.</summary>
internal sealed class Choices
{
    private const int MostPlaces = 1000;

    private readonly Frame _frame;

    /// <param name="keepsRings">The tank's rings stay as they are, and none is added.</param>
    public Choices(Study study, SizingModel model, Stock stock, bool keepsRings)
    {
        Study = study;
        Model = model;
        Stock = stock;
        _frame = new Frame(study.Catalogue.Model, study.Tank.Values);
        Courses = Trial.ItemsOf(model.Plate, _frame).Count();
        if (Courses == 0)
        {
            throw SizingFaults.NoCourses(model.Courses);
        }

        AreRingsChecked = study.AnyCheckUses(model.Rings);
        KeepsRings = keepsRings || !AreRingsChecked;
        KeptRings = [.. Trial.ItemsOf(model.IsReplaced, _frame).Where(IsKept)];
        var height = KeepsRings ? 0 : Known(model.Height, 0);

        PlateMasses = [.. stock.Plates.Select(WeighCourses)];
        Sections = KeepsRings ? [] : [.. stock.Sections.Select(Weighed).OrderBy(section => section.Mass)];
        RingStep = stock.RingStep * Math.Max(1, Math.Ceiling(height / stock.RingStep / MostPlaces));
        Places = FindPlaces(height);

        Definition[] sectionInputs = [.. Sections.SelectMany(section => section.Inputs.Keys).Distinct()];
        Definition[] ringInputs = [model.Place, .. sectionInputs];
        var standards = study.Selection.Standards.Select(chosen => chosen.Standard);
        Compilers = [.. standards.Select(standard => new IntervalCompiler(standard, [model.Plate, .. ringInputs]))];
        RingCriteria = CriteriaThatRead(ringInputs);
        AreSectionsChecked = study.AnyCheckUses(sectionInputs);
    }

    public Study Study { get; }
    public SizingModel Model { get; }
    public Stock Stock { get; }
    public int Courses { get; }
    public bool KeepsRings { get; }

    /// <summary>The numbers of the tank's rings that stay, above the new ones.</summary>
    public IReadOnlyList<int> KeptRings { get; }

    /// <summary>By plate, then by course.</summary>
    public double[][] PlateMasses { get; }

    /// <summary>From the lightest up.</summary>
    public IReadOnlyList<RingSection> Sections { get; }
    public double RingStep { get; }

    /// <summary>Where a ring may lie, from the lowest up.</summary>
    public double[] Places { get; }

    /// <summary>One for each chosen standard.</summary>
    public IReadOnlyList<IntervalCompiler> Compilers { get; }

    /// <summary>Those that a new ring's place or section may affect.</summary>
    public IReadOnlyList<Criterion> RingCriteria { get; }

    public bool AreRingsChecked { get; }
    public bool AreSectionsChecked { get; }

    /// <summary>The inputs that would follow the plates by default, but that the tank file fixes.</summary>
    public IEnumerable<Definition> Frozen()
    {
        var model = Study.Catalogue.Model;
        var values = Study.Tank.Values;
        var reach = new Reach(model.Definitions, [Model.Plate]);
        return model.Inputs.Where(input =>
            input.Set is null && reach.Has(input) && !double.IsNaN(values.Get(input)) && Study.AnyCheckUses(input)
        );
    }

    /// <summary>The tank's values, with empty places for new rings below those that stay.</summary>
    public InputValues WithRoomFor(int rings)
    {
        var tank = Study.Tank.Values;
        var values = tank.Copy();
        if (KeepsRings)
        {
            values.Set(Model.Rings, 0, tank.Get(Model.Rings));
            return values;
        }

        var count = rings + KeptRings.Count;
        foreach (var input in Model.RingInputs)
        {
            for (var ring = 1; ring <= count; ring++)
            {
                values.Set(input, ring, ring <= rings ? double.NaN : tank.Get(input, KeptRings[ring - rings - 1]));
            }
        }

        values.Set(Model.Rings, 0, count);
        return values;
    }

    public static void Put(RingSection section, int ring, InputValues values)
    {
        foreach (var (input, stocked) in section.Inputs)
        {
            values.Set(input, ring, input.Type.IsTextual ? values.CodeOf(stocked.Text) : stocked.Value);
        }
    }

    private bool IsKept(int ring) => KeepsRings || _frame.Value(Model.IsReplaced, ring) != 1;

    private List<Criterion> CriteriaThatRead(Definition[] inputs)
    {
        var reaches = Study
            .Selection.Standards.Select(chosen => new Reach(chosen.Standard.Definitions, inputs))
            .ToList();
        return [.. Study.Criteria.Where(each => !each.IsHeadline && reaches[each.Place].Has(each.Check))];
    }

    private double Known(Definition rule, int item)
    {
        var value = _frame.Value(rule, item);
        return value >= 0 ? value : throw SizingFaults.CannotWeigh(new Tracer(_frame, Study.Units).Trace(rule, item));
    }

    private double[] WeighCourses(StockValue plate)
    {
        var values = Study.Tank.Values.Copy();
        for (var course = 1; course <= Courses; course++)
        {
            values.Set(Model.Plate, course, plate.Value);
        }

        _frame.Restart(values);
        var masses = new double[Courses];
        for (var course = 1; course <= Courses; course++)
        {
            masses[course - 1] = Known(Model.CourseMass, course);
        }

        return masses;
    }

    private RingSection Weighed(RingSection section)
    {
        var values = WithRoomFor(1);
        Put(section, 1, values);
        _frame.Restart(values);
        return section with { Mass = Known(Model.RingMass, 1) };
    }

    private double[] FindPlaces(double height)
    {
        var values = WithRoomFor(1);
        var places = new List<double>();
        for (var i = 1; Arithmetic.Less(i * RingStep, height) == 1; i++)
        {
            // As the tank file will have it.
            var place = Stock.RingStepUnit.ToSi(Variable.Clean(Stock.RingStepUnit.FromSi(i * RingStep)));
            values.Set(Model.Place, 1, place);
            _frame.Restart(values);
            if (_frame.Value(Model.Fits, 1) == 1)
            {
                places.Add(place);
            }
        }

        return [.. places];
    }
}
