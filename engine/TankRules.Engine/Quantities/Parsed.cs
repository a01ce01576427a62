using TankRules.Language.Text;

namespace TankRules.Engine.Quantities;

/// <summary>A value, or why there is none.</summary>
internal readonly record struct Parsed(double Value, Phrase? Fault = null, Fix? Fix = null)
{
    public static Parsed Refused(Phrase fault, Fix? fix = null) => new(double.NaN, fault, fix);
}
