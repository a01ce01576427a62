using System.Diagnostics.CodeAnalysis;

namespace TankRules.Mechanics.Model;

/// <summary>
/// A model that cannot be analysed, or an analysis that found no answer. The message is written for the user.
/// </summary>
internal sealed class AnalysisException(string message) : Exception(message)
{
    public static void Require([DoesNotReturnIf(false)] bool condition, string message)
    {
        if (!condition)
        {
            throw new AnalysisException(message);
        }
    }
}
