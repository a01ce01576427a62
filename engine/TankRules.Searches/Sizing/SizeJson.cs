using Newtonsoft.Json;
using TankRules.Engine.Results;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Units;

namespace TankRules.Searches.Sizing;

internal static class SizeJson
{
    /// <param name="file">Where the tank file was written, if anywhere.</param>
    public static void Write(SizeResult result, string? file, TextWriter output) =>
        SearchJson.Document(output, "size", Formats.Size, result.Choices.Study, result.Outcome, json =>
        {
            var choices = result.Choices;
            var model = result.Choices.Model;
            Unit UnitOf(Definition rule) => rule.Type.Unit.In(choices.Study.Units);
            var mass = UnitOf(model.CourseMass);
            var plate = UnitOf(model.Plate);
            var place = UnitOf(model.Place);

            json.Object("units", () =>
                json.Field("mass", mass.Symbol).Field("thickness", plate.Symbol).Field("elevation", place.Symbol)
            );
            json.Object("stock", () =>
                json.Field("name", choices.Stock.Name)
                    .Field("ring_step", Variable.Clean(place.FromSi(choices.RingStep)))
                    .List("plates", choices.Stock.Plates, each => json.WriteValue(each.Text))
            );
            json.Field("rings_kept", choices.KeepsRings).Field("ring_sections_checked", choices.AreSectionsChecked);
            json.FieldOrNull("rings", result.Chosen?.Rings)
                .FieldOrNull("mass", result.Chosen is { Shell: { } best } ? mass.FromSi(best.Mass) : null);
            json.Field("proven", result.IsProven)
                .Field("confirmed", result.Confirmation is not null)
                .FieldOrNull("output", file);
            json.List("alternatives", result.Alternatives, alternative => json.Object(() =>
                {
                    json.Field("rings", alternative.Rings)
                        .Field("found", alternative.Shell is not null)
                        .Field("proven", alternative.IsProven)
                        .Field("evaluations", alternative.Evaluations);
                    if (alternative.Shell is not { } shell)
                    {
                        json.List("nearest_plates", alternative.Nearest, each => json.WriteValue(each.Text));
                        json.List("stopped_by", alternative.Obstacles, json.Obstacle);
                        return;
                    }

                    json.Field("mass", mass.FromSi(shell.Mass))
                        .Field("plate_mass", mass.FromSi(shell.PlateMass))
                        .Field("ring_mass", mass.FromSi(shell.RingMass));
                    json.Field("lower_bound", mass.FromSi(alternative.LowerBound));
                    json.List("courses", shell.Courses, course => Write(json, course, plate, mass));
                    json.List("ring_elevations", shell.Places, each =>
                        json.WriteValue(Variable.Clean(place.FromSi(each)))
                    );
                    if (shell.Section is { } section)
                    {
                        json.Object("ring_section", () =>
                            section
                                .Inputs.ToList()
                                .ForEach(pair =>
                                    json.Field(pair.Key.Name[(model.Rings.Name.Length + 1)..], pair.Value.Text)
                                )
                        );
                    }
                }));
        });

    private static void Write(JsonWriter json, SizedCourse course, Unit plate, Unit mass) =>
        json.Object(() =>
        {
            json.Field("plate", course.Plate.Text)
                .Field("thickness", Variable.Clean(plate.FromSi(course.Plate.Value)))
                .Field("mass", mass.FromSi(course.Mass));
            json.Field("thinnest_plate", course.IsThinnest).FieldOrNull("utilisation", course.Utilisation);
            json.WritePropertyName("governed_by");
            if (course.Governor is { } governor)
            {
                json.Obstacle(governor with { Utilisation = null });
            }
            else
            {
                json.WriteNull();
            }
        });
}
