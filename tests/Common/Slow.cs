namespace TankRules.Tests;

/// <summary>Leaves a test out of the quick run: it starts programs, runs a solver, or tries hundreds of tanks.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class SlowAttribute : CategoryAttribute;
