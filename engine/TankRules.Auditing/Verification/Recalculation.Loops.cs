using NCalc;

namespace TankRules.Auditing.Verification;

/// <summary>Sums and their kin, iterations and roots.</summary>
internal sealed partial class Recalculation
{
    private const int MostTurns = 500;
    private const double LargestCounter = 5_000_000;
    private const double Settled = 1e-12;
    private const double NearRoot = 1e-9;
    private const double GreatestResidual = 1e-7;

    private Amount At(string variable, double value, LogicalExpression formula)
    {
        _variables[variable] = value;
        return Evaluate(formula);
    }

    private List<Amount> ListOf(LogicalExpression argument) =>
        argument is Function { Identifier.Name: "ListOf", Parameters: { Count: 5 } loop }
            ? Terms([.. loop]).Terms
            : [Evaluate(argument)];

    /// <summary>
    /// The terms that the filter lets through. Where the range or the filter is undecided, that is the last of them.
    /// </summary>
    private (List<Amount> Terms, bool AreAll) Terms(LogicalExpression[] loop)
    {
        var counter = NameOf(loop[0]);
        var from = Evaluate(loop[1]);
        var to = Evaluate(loop[2]);
        var terms = new List<Amount>();
        var first = calculator.Apply("Whole", from).Number;
        var last = calculator.Apply("Whole", to).Number;
        if (!(Math.Abs(first) <= LargestCounter && Math.Abs(last) <= LargestCounter))
        {
            return ([Amount.Gravest(from, to) ?? Amount.Error], false);
        }

        for (var i = first; i <= last; i++)
        {
            var isTaken = At(counter, i, loop[3]);
            if (!isTaken.IsDecided)
            {
                return ([.. terms, isTaken], false);
            }

            if (isTaken.IsTrue)
            {
                terms.Add(At(counter, i, loop[4]));
            }
        }

        return (terms, true);
    }

    private Amount Aggregate(string function, LogicalExpression[] loop)
    {
        var (terms, areAll) = Terms(loop);
        Amount Fold(string operation) => terms.Aggregate((a, b) => calculator.Apply(operation, a, b));
        return function switch
        {
            "AllOf" when areAll => AllOf([.. terms]),
            "AnyOf" when areAll => AnyOf([.. terms]),
            _ when Amount.Gravest([.. terms]) is { } undecided => undecided,
            "SumOf" or "CountOf" => terms.Count == 0 ? 0 : Fold("Plus"),
            _ when terms.Count == 0 => Amount.Error,
            "MeanOf" => calculator.Apply("Div", Fold("Plus"), terms.Count),
            _ => Fold(function == "MinOf" ? "Min" : "Max"),
        };
    }

    // The trace holds only the last turn of a search, so earlier turns may need what it lacks.
    private Amount Search(Func<Amount> search)
    {
        _untraced++;
        var found = search();
        _untraced--;
        return found;
    }

    private Amount Iterate(string variable, Amount start, LogicalExpression next) =>
        Search(() =>
        {
            var x = start;
            for (var turn = 0; turn < MostTurns && x.IsDecided; turn++)
            {
                var before = x.Number;
                x = At(variable, before, next);
                if (Math.Abs(x.Number - before) <= Settled * Math.Abs(before))
                {
                    return x;
                }
            }

            return x.IsDecided ? Amount.Error : x;
        });

    /// <summary>
    /// An equation may have several roots. The recorded one stands if it is one; else bisection looks for it.
    /// </summary>
    private Amount Solve(string variable, Amount low, Amount high, LogicalExpression left, LogicalExpression right) =>
        Amount.Gravest(low, high)
        ?? Search(() =>
        {
            Amount Residual(double x) => calculator.Apply("Minus", At(variable, x, left), At(variable, x, right));
            var from = Math.Min(low.Number, high.Number);
            var to = Math.Max(low.Number, high.Number);
            foreach (var recorded in step.Json.OptionalList("roots"))
            {
                var x = recorded.AsNumber();
                if (x >= from && x <= to && IsRoot(Residual, x, from, to))
                {
                    _taken.Add(recorded);
                    return x;
                }
            }

            return Bisect(Residual, low.Number, high.Number);
        });

    private static bool IsRoot(Func<double, Amount> residual, double x, double from, double to)
    {
        if (residual(x).IsFalse)
        {
            return true;
        }

        var reach = NearRoot * Math.Max(Math.Abs(x), Settled * (to - from));
        var below = residual(Math.Max(x - reach, from));
        var above = residual(Math.Min(x + reach, to));
        return below.Number * above.Number <= 0 && IsNoJump(residual(x), residual(from), residual(to));
    }

    private static bool IsNoJump(Amount residual, Amount atOneEnd, Amount atOtherEnd)
    {
        var a = Math.Abs(atOneEnd.Number);
        var b = Math.Abs(atOtherEnd.Number);
        return Math.Abs(residual.Number) <= Math.Max(GreatestResidual * Math.Min(a, b), Settled * Math.Max(a, b));
    }

    private static Amount Bisect(Func<double, Amount> residual, double a, double b)
    {
        var atStart = residual(a);
        if (!atStart.IsDecided || atStart.IsFalse)
        {
            return atStart.IsFalse ? a : atStart;
        }

        var atEnd = residual(b);
        var x = b;
        var atX = atEnd;
        var changesSign = atStart.Number < 0 != atEnd.Number < 0;
        for (var turn = 0; turn < MostTurns && changesSign && atX is { IsDecided: true, IsFalse: false }; turn++)
        {
            var middle = (a + b) / 2;
            if (middle == a || middle == b)
            {
                break;
            }

            x = middle;
            atX = residual(x);
            if (atX.Number < 0 == atStart.Number < 0)
            {
                a = x;
            }
            else
            {
                b = x;
            }
        }

        if (!atX.IsDecided)
        {
            return atX;
        }

        return atX.IsFalse || (changesSign && IsNoJump(atX, atStart, atEnd)) ? x : Amount.Error;
    }
}
