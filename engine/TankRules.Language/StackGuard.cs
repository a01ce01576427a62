using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace TankRules.Language;

/// <summary>A chain of rules may be longer than the stack is deep; the work then goes on in a fresh thread.</summary>
internal static class StackGuard
{
    private const int FreshStackBytes = 16 * 1024 * 1024;

    public static bool HasRoom => RuntimeHelpers.TryEnsureSufficientExecutionStack();

    public static T OnFreshStack<T>(Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(
            () =>
            {
                try
                {
                    result = work();
                }
                catch (Exception exception)
                {
                    failure = ExceptionDispatchInfo.Capture(exception);
                }
            },
            FreshStackBytes
        );
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }
}
