using Newtonsoft.Json;
using TankRules.Engine.Results;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Units;

namespace TankRules.Searches.Sizing;

/// <summary>The JSON of <c>size</c>.</summary>
internal sealed class SizeJson(JsonWriter json, Choices choices)
{
    private readonly Unit _mass = UnitOf(choices.Model.CourseMass, choices);
    private readonly Unit _plate = UnitOf(choices.Model.Plate, choices);
    private readonly Unit _place = UnitOf(choices.Model.Place, choices);

    /// <param name="file">Where the tank file was written, if anywhere.</param>
    public static void Write(SizeResult result, string? file, TextWriter output) =>
        SearchJson.Document(output, "size", Formats.Size, result.Choices.Study, result.Outcome, json =>
            new SizeJson(json, result.Choices).WriteFields(result, file)
        );

    private static Unit UnitOf(Definition rule, Choices choices) => rule.Type.Unit.In(choices.Study.Units);

    private void WriteFields(SizeResult result, string? file)
    {
        json.Object("units", () =>
            json.Field("mass", _mass.Symbol).Field("thickness", _plate.Symbol).Field("elevation", _place.Symbol)
        );
        json.Object("stock", () =>
            json.Field("name", choices.Stock.Name)
                .Field("ring_step", Variable.Clean(_place.FromSi(choices.RingStep)))
                .List("plates", choices.Stock.Plates, plate => json.WriteValue(plate.Text))
        );
        json.Field("rings_kept", choices.KeepsRings)
            .Field("ring_sections_checked", choices.AreSectionsChecked)
            .FieldOrNull("rings", result.Chosen?.Rings)
            .FieldOrNull("mass", result.Chosen is { Shell: { } best } ? _mass.FromSi(best.Mass) : null)
            .Field("proven", result.IsProven)
            .Field("confirmed", result.Confirmation is not null)
            .FieldOrNull("output", file);
        json.Objects("alternatives", result.Alternatives, WriteAlternative);
    }

    private void WriteAlternative(Alternative alternative)
    {
        json.Field("rings", alternative.Rings)
            .Field("found", alternative.Shell is not null)
            .Field("proven", alternative.IsProven)
            .Field("evaluations", alternative.Evaluations);
        if (alternative.Shell is not { } shell)
        {
            json.List("nearest_plates", alternative.Nearest, plate => json.WriteValue(plate.Text));
            json.List("stopped_by", alternative.Obstacles, json.Obstacle);
            return;
        }

        json.Field("mass", _mass.FromSi(shell.Mass))
            .Field("plate_mass", _mass.FromSi(shell.PlateMass))
            .Field("ring_mass", _mass.FromSi(shell.RingMass))
            .Field("lower_bound", _mass.FromSi(alternative.LowerBound));
        json.Objects("courses", shell.Courses, WriteCourse);
        json.List("ring_elevations", shell.Places, place => json.WriteValue(Variable.Clean(_place.FromSi(place))));
        if (shell.Section is { } section)
        {
            json.Object("ring_section", () => WriteSection(section));
        }
    }

    private void WriteCourse(SizedCourse course)
    {
        json.Field("plate", course.Plate.Text)
            .Field("thickness", Variable.Clean(_plate.FromSi(course.Plate.Value)))
            .Field("mass", _mass.FromSi(course.Mass))
            .Field("thinnest_plate", course.IsThinnest)
            .FieldOrNull("utilisation", course.Utilisation);
        json.WritePropertyName("governed_by");
        if (course.Governor is { } governor)
        {
            json.Obstacle(governor with { Utilisation = null });
        }
        else
        {
            json.WriteNull();
        }
    }

    private void WriteSection(RingSection section)
    {
        foreach (var (input, stocked) in section.Inputs)
        {
            var key = input.Name[(choices.Model.Rings.Name.Length + 1)..];
            json.Field(key, stocked.Text);
        }
    }
}
