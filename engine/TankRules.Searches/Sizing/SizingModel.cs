using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Searches.Sizing;

/// <summary>The rules of <c>model sizing</c>, which say what is varied and what it weighs.</summary>
internal sealed class SizingModel
{
    public SizingModel(Model model)
    {
        Definition Find(string name, string shape, Func<Definition, bool> fits) =>
            model.Scope.Find(name)?.Rule is { } rule && fits(rule) ? rule : throw SizingFaults.BadModel(name, shape);

        static bool IsLength(Definition rule) => rule.Type.AgreesWith(DeclaredType.Of("m"));

        static bool IsListedLength(Definition rule) =>
            rule is { Kind: RuleKind.Input, Set: not null } && IsLength(rule);

        Definition Each(string name, Definition set, DeclaredType type) =>
            Find(name, $"{type.Describe()} for each {set.ItemName}", rule =>
                rule.Kind == RuleKind.Value && rule.Set == set && rule.Type.AgreesWith(type)
            );

        Plate = Find("sizing_plate", "a length in a list of the tank file", IsListedLength);
        Place = Find("sizing_ring_place", "a length in another list of the tank file", rule =>
            IsListedLength(rule) && rule.Set != Courses
        );
        Height = Find("sizing_height", "a length", rule =>
            rule is { Kind: RuleKind.Value, Set: null } && IsLength(rule)
        );
        CourseMass = Each("sizing_course_mass", Courses, DeclaredType.Of("t"));
        RingMass = Each("sizing_ring_mass", Rings, DeclaredType.Of("t"));
        IsReplaced = Each("sizing_ring_replaced", Rings, DeclaredType.Boolean);
        Fits = Each("sizing_ring_fits", Rings, DeclaredType.Boolean);
        RingInputs = [.. model.Inputs.Where(input => input.Set == Rings)];
    }

    public Definition Plate { get; }
    public Definition Place { get; }
    public Definition Height { get; }
    public Definition CourseMass { get; }
    public Definition RingMass { get; }
    public Definition IsReplaced { get; }
    public Definition Fits { get; }
    public IReadOnlyList<Definition> RingInputs { get; }

    public Definition Courses => Plate.Set!;

    public Definition Rings => Place.Set!;
}
