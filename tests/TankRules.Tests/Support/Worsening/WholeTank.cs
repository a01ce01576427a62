using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Tests.Support;

/// <summary>
/// A random tank of likely proportions, with inputs enough for any topic.
/// Many of its figures are round, and many courses equal.
/// </summary>
internal sealed class WholeTank
{
    private readonly JObject _tank = [];
    private readonly Dictionary<string, Definition> _inputs;
    private readonly HashSet<Definition> _used;
    private readonly Dice _dice;
    private readonly double _diameter;
    private readonly double _courseHeight;
    private readonly double[] _plates;
    private readonly bool _isOpen;

    /// <param name="used">
    /// What the topic's checks read. Other damage is left out, since it would keep the tank from passing.
    /// </param>
    /// <param name="forSolver">Makes it small and sound, and asks for an analysis where there is a choice.</param>
    public WholeTank(Model model, HashSet<Definition> used, Dice dice, bool forSolver)
    {
        _inputs = model.Inputs.ToDictionary(input => input.Name);
        _used = used;
        _dice = dice;
        _diameter = forSolver ? dice.Among(10, 12, 15, 20) : dice.Among(6, 10, 12, 15, 20, 24, 30, 36, 45, 60, 61, 80);
        _courseHeight = dice.Among(1.5, 2, 2.4, 2.5);
        _plates = new double[forSolver ? dice.OneOf(3, 4) : dice.OneOf(1, 2, 3, 4, 5, 6, 6, 7, 8, 9)];
        _isOpen = dice.Chance(0.4);

        AddShell(forSolver);
        AddSteel();
        AddRings();
        AddRoofAndBottom();
        AddLoads();
        AddEarthquake();
        AddSurvey();
        AddDent(forSolver);
    }

    public string Json => _tank.ToString(Formatting.None);

    private double Height => _plates.Length * _courseHeight;

    private void AddShell(bool forSolver)
    {
        var allowance = _dice.OneOf(0, 0, 1, 1.5);
        var least = Math.Max(_diameter < 15 ? 5 : 6, _diameter * 500 / _dice.Between(900, 2400));
        var stress = _dice.Between(110, 190);
        Put("shell.diameter", _diameter, "m");
        Put("shell.corrosion_allowance", allowance, "mm");
        for (var i = 0; i < _plates.Length; i++)
        {
            _plates[i] = Math.Ceiling(
                Math.Max(least, 4.9 * _diameter * (Height - i * _courseHeight) / stress) + allowance
            );
            Put($"shell.courses.{i}.height", _courseHeight, "m");
            Put($"shell.courses.{i}.thickness", _plates[i], "mm");
        }

        Maybe(0.3, $"shell.courses.{_plates.Length - 1}.k_z", _dice.Among(0.8, 1, 1.05, 1.25));
        Put("shell.top_angle.leg", _dice.Among(50, 75, 80, 100), "mm");
        Put("shell.top_angle.thickness", _dice.Among(6, 8, 10, 12), "mm");
        Put(
            "options.shell_method",
            forSolver ? "linear-analysis" : _dice.OneOf("automatic", "automatic", "one-foot", "variable-point")
        );
        Put("options.equations", _dice.OneOf("SI", "SI", "US"));
        Put("options.thickness", _dice.OneOf("corroded", "corroded", "nominal"));
        Put("options.load_factors", _dice.OneOf("standard", "standard", "none"));
        Put("shell.fabrication_class", _dice.OneOf("A", "B", "C"));
        Put("design.anchored", _dice.Chance(0.4));
        Maybe(0.2, "options.combination_factor", _dice.Among(0.8, 0.9, 1));
    }

    private void AddSteel()
    {
        var (yield, tensile) = _dice.OneOf((205, 380), (235, 360), (250, 400), (275, 430), (345, 485), (355, 490));
        Put("shell.elastic_modulus", _dice.Among(195, 200, 206, 210), "GPa");
        if (_dice.Chance(0.25))
        {
            Put("shell.material", _dice.OneOf("A537M 2", "A537M 1", "A516M 485", "A36M", "A283M C"));
            return;
        }

        Put("shell.yield_strength", yield, "MPa");
        Put("shell.tensile_strength", tensile, "MPa");
        if (_dice.Chance(0.3))
        {
            Put("shell.design_stress", Math.Floor(Math.Min(0.6 * yield, 0.37 * tensile)), "MPa");
            Put("shell.test_stress", Math.Floor(Math.Min(0.7 * yield, 0.4 * tensile)), "MPa");
        }
    }

    private void AddRings()
    {
        var count = Math.Min(_dice.OneOf(0, 0, 1, 1, 2), _plates.Length - 1);
        for (var i = 0; i < count; i++)
        {
            AddRing(
                i,
                (Math.Floor(_plates.Length * (i + 1.0) / (count + 1)) + _dice.Between(0.15, 0.5)) * _courseHeight,
                "intermediate"
            );
        }

        if (_isOpen)
        {
            AddRing(count, Height - _dice.OneOf(0, 0, 0.2, 0.6, 0.7), "top");
        }
    }

    private void AddRing(int index, double elevation, string role)
    {
        var ring = $"rings.{index}";
        var section = _dice.OneOf("flat", "angle", "angle", "channel", "formed-plate");
        Put($"{ring}.elevation", elevation, "m");
        Put($"{ring}.role", role);
        Put($"{ring}.section", section);
        Put($"{ring}.width", Math.Round(8 + _diameter * _dice.Between(0.1, 1.5)) * 10, "mm");
        Put($"{ring}.thickness", _dice.Among(6, 8, 10, 12, 16), "mm");
        Put($"{ring}.yield_strength", _dice.Among(205, 210, 235, 250, 355), "MPa");
        Maybe(section == "flat" ? 0 : 1, $"{ring}.flange_width", _dice.Among(75, 100, 150, 250), "mm");
        Maybe(section == "formed-plate" ? 1 : 0, $"{ring}.lip_width", _dice.Among(40, 65), "mm");
    }

    private void AddRoofAndBottom()
    {
        var area = Math.PI * _diameter * _diameter / 4;
        var load = _dice.Among(0.4, 0.5, 0.75, 1);
        Put("roof.type", _isOpen ? "open" : _dice.OneOf("cone", "dome"));
        if (!_isOpen)
        {
            var (path, value, unit) = _dice.Chance(0.5)
                ? ("roof.dead_load", load, "kN/m2")
                : ("roof.weight", Math.Round(load * area), "kN");
            Put(path, value, unit);
            Maybe(0.5, "roof.plate_weight", Math.Round(0.3 * area), "kN");
            Maybe(0.5, "roof.live_load", _dice.Among(0.5, 0.7, 1), "kN/m2");
        }

        Put("bottom.thickness", _dice.Among(7, 8, 10), "mm");
        Put("bottom.corrosion_allowance", _dice.OneOf(0, 1), "mm");
        Put("bottom.yield_strength", _dice.Among(205, 235, 250, 345), "MPa");
        Maybe(0.5, "bottom.mass", Math.Round(0.06 * area, 1), "t");
        if (_dice.Chance(0.7))
        {
            Put("bottom.annular_thickness", _dice.Among(8, 10, 12, 16), "mm");
            Put("bottom.annular_width", _dice.Among(450, 600, 750, 1000, 1500), "mm");
        }
    }

    private void AddLoads()
    {
        var level = Height * _dice.Among(0.6, 0.8, 0.9, 0.95, 1);
        var gravity = _dice.Among(0.6, 0.7, 0.85, 1, 1.2);
        var gust = _dice.Among(100, 120, 145, 160, 190);
        var (path, value, unit) = _dice.Chance(0.5)
            ? ("contents.density", 1000 * gravity, "kg/m3")
            : ("contents.specific_gravity", gravity, "");
        Put(path, value, unit);
        Put("contents.level", level, "m");
        Maybe(0.3, "contents.test_level", level, "m");
        Maybe(0.2, "contents.overflow_level", level, "m");
        Put("design.temperature", _dice.Among(20, 40, 60, 93), "degC");
        Put("site.wind.gust_speed", gust, "km/h");
        Put("site.wind.fastest_mile_speed", Math.Round(gust / 1.2), "km/h");
        Maybe(0.15, "site.wind.shell_pressure", _dice.Among(0.4, 0.86), "kPa");
        Maybe(0.15, "site.wind.roof_uplift", _dice.Among(0.5, 1.44), "kPa");
        foreach (var load in new[] { "dead", "snow", "wind", "vacuum", "buckling" })
        {
            Maybe(0.1, $"options.partial_factors.{load}", _dice.Among(1.1, 1.35, 1.5));
        }

        if (!_isOpen)
        {
            var pressure = _dice.OneOf(0, 0, 0.25, 0.5, 0.9, 1, 1, 2, 5);
            Put("design.pressure", pressure, "kPa");
            Maybe(0.25, "design.operating_pressure", pressure * _dice.Among(0.3, 0.4, 0.8), "kPa");
            Maybe(0.15, "design.test_pressure", pressure * _dice.Among(1, 1.25), "kPa");
            Maybe(0.25, "design.max_pressure_by_joint", Math.Max(0.4, pressure * _dice.Between(1, 1.5)), "kPa");
            Put("design.vacuum", _dice.Among(0, 0.1, 0.22, 0.25, 0.5), "kPa");
            Put("site.snow", _dice.Among(0, 0.3, 0.5, 0.7), "kN/m2");
            Maybe(0.5, "site.ground_snow", _dice.Among(0.5, 1.2), "kN/m2");
        }
    }

    private void AddEarthquake()
    {
        Put("site.seismic.ground_acceleration", _dice.Among(0.04, 0.08, 0.1, 0.2, 0.3, 0.4));
        Put("site.seismic.soil_profile", _dice.OneOf("S1", "S2", "S3", "S4"));
        Put("site.seismic.ground_type", _dice.OneOf("A", "B", "C", "D", "E"));
        Put("site.seismic.spectrum_type", _dice.OneOf(1, 2));
        Put("site.seismic.site_class", _dice.OneOf("A", "B", "C", "D", "E"));
        Put("site.seismic.use_group", _dice.OneOf("I", "II", "III"));
        Put("site.seismic.T_L", _dice.OneOf(4, 4, 6, 12), "s");
        Maybe(0.2, "site.seismic.Q", 0.667);
        Maybe(0.15, "site.seismic.soil_coefficient", _dice.Among(1, 1.2, 1.5));
        Maybe(0.15, "site.seismic.F_a", _dice.Among(1, 1.2, 1.6));
        Maybe(0.15, "site.seismic.F_v", _dice.Among(1, 1.5, 2.4));
        Maybe(0.15, "site.seismic.importance_factor", _dice.Among(1, 1.25, 1.5));
        Maybe(0.15, "site.seismic.vertical_acceleration", _dice.Among(0, 0.1, 0.3));
        if (_dice.Chance(0.4))
        {
            Put("site.seismic.S_s", _dice.Among(0.25, 0.5, 0.75, 1, 1.25));
            Put("site.seismic.S_1", _dice.Among(0.1, 0.2, 0.3, 0.4, 0.6));
        }
        else if (_dice.Chance(0.2))
        {
            Put("site.seismic.spectral_values_from", "en1998-1");
        }
    }

    private void AddSurvey()
    {
        var isInspection = Reads("inspection.time_to_next");
        if (!Reads("shell.courses.measured_thickness") || !_dice.Chance(isInspection ? 1 : 0.15))
        {
            return;
        }

        var hasPrevious = _dice.Chance(0.5);
        var hasRates = _dice.Chance(0.3);
        var hasStresses = _dice.Chance(0.2);
        Put("inspection.age", _dice.Among(15, 20, 40), "yr");
        Put("inspection.time_since_previous", _dice.Among(5, 10), "yr");
        Put("inspection.time_to_next", _dice.Among(2, 5, 10, 15), "yr");
        Put("shell.joint_efficiency", isInspection ? _dice.OneOf(0.7, 0.85, 1) : 1);
        foreach (var (i, plate) in _plates.Index())
        {
            var loss = _dice.OneOf(0, 0.2, 0.5, 1);
            Put($"shell.courses.{i}.measured_thickness", plate - loss, "mm");
            Maybe(
                hasPrevious ? 1 : 0,
                $"shell.courses.{i}.previous_thickness",
                plate - loss * _dice.Between(0, 1),
                "mm"
            );
            Maybe(hasRates ? 1 : 0, $"shell.courses.{i}.corrosion_rate", _dice.Among(0, 0.05, 0.1), "mm/yr");
            Maybe(hasStresses ? 1 : 0, $"shell.courses.{i}.service_stress", 150, "MPa");
            Maybe(hasStresses ? 0.5 : 0, $"shell.courses.{i}.service_test_stress", 165, "MPa");
        }

        if (Reads("corroded_areas.least_thickness") && _dice.Chance(0.6))
        {
            var course = (int)_dice.Between(0, _plates.Length);
            Put("corroded_areas.0.elevation", (course + _dice.OneOf(0, 0.1, 0.5)) * _courseHeight, "m");
            Put("corroded_areas.0.average_thickness", _plates[course] * _dice.Between(0.85, 0.95), "mm");
            Put("corroded_areas.0.least_thickness", _plates[course] * _dice.Between(0.6, 0.85), "mm");
            Put("corroded_areas.0.averaged_length", 150, "mm");
            Maybe(0.4, "corroded_areas.0.joint_efficiency", 1);
            Maybe(0.3, "corroded_areas.0.corrosion_rate", _dice.Among(0, 0.1, 0.2), "mm/yr");
        }
    }

    private void AddDent(bool forSolver)
    {
        if (!Reads("dents.depth"))
        {
            return;
        }

        var size = Math.Min(_dice.OneOf(1.5, 2, 3), Height / 2);
        Put("dents.0.elevation", Height * _dice.Between(0.3, 0.7), "m");
        Put("dents.0.width", _dice.OneOf(size, 3), "m");
        Put("dents.0.height", size, "m");
        Put("dents.0.depth", forSolver ? 10 : _dice.Among(10, 15, 30, 39), "mm");
        Maybe(0.6, "dents.0.permissible_depth", _dice.Among(15, 30, 45), "mm");
        Put("options.analysis.refinement", 0.8);
        if (_dice.Chance(0.5))
        {
            Put("dents.0.analysed_surface_stress", _dice.Among(150, 200, 245), "MPa");
            Put("dents.0.analysed_membrane_stress", _dice.Among(80, 120, 150), "MPa");
        }
    }

    private bool Reads(string input) => _inputs.TryGetValue(input, out var definition) && _used.Contains(definition);

    private void Maybe(double probability, string path, double value, string unit = "")
    {
        if (_dice.Chance(probability))
        {
            Put(path, value, unit);
        }
    }

    private void Put(string path, double value, string unit) =>
        Put(path, unit.Length == 0 ? value : $"{NumberText.Exact(value)} {unit}");

    // An earlier release lacks some inputs.
    private void Put(string path, JToken value)
    {
        var names = path.Split('.');
        if (_inputs.ContainsKey(string.Join('.', names.Where(name => !char.IsDigit(name[0])))))
        {
            Enumerable
                .Range(0, names.Length - 1)
                .Aggregate((JToken)_tank, (parent, i) => Child(parent, names[i], names[i + 1]))[names[^1]] = value;
        }
    }

    private static JToken Child(JToken parent, string name, string nextName)
    {
        if (parent is not JArray list)
        {
            return parent[name] ??= char.IsDigit(nextName[0]) ? new JArray() : new JObject();
        }

        var index = int.Parse(name, System.Globalization.CultureInfo.InvariantCulture);
        if (index == list.Count)
        {
            list.Add(new JObject());
        }

        return list[index];
    }
}
