using TankRules.Language.Syntax;
using TankRules.Language.Units;

namespace TankRules.Language.Binding;

internal sealed partial class FormulaBinder
{
    public Bound Visit(NumberExpr number)
    {
        if (number is { Unit: { } unit, Value: not 0, Span: not null })
        {
            foreach (var (word, followsSign) in UnitParser.WordsOf(unit.Symbol))
            {
                ReportIfSymbol(number, new NameExpr(word) { Span = number.Span }, followsSign);
            }
        }

        return new Constant(number, DeclaredType.Of(number.Unit ?? Unit.None), number.SiValue);
    }

    // A symbol of another dimension than its namesake unit cannot be mistaken for it: the formula's dimension would be
    // wrong.
    private void ReportIfSymbol(NumberExpr number, NameExpr word, bool followsSign)
    {
        var slot = SlotOf(word);
        var rule = slot < 0 ? _scope.Find(word)?.Rule : null;
        var type = slot < 0 ? rule?.Type : _locals[slot].Type;
        if (
            type is not { IsNumeric: true }
            || (rule == _rule && rule.Set is null)
            || UnitParser.TryParse(word.Name, out _)?.Dimension != type.Unit.Dimension
        )
        {
            return;
        }

        var isShipped = _context.Seniority.IsShipped(number.Span!);
        var hasOneAuthor = rule is null || _context.Seniority.IsShipped(rule.Syntax.Span) == isShipped;

        // Nothing multiplies without a sign, so a symbol straight after a number is less likely to have been meant.
        if (hasOneAuthor && followsSign && _rule.Syntax.Format >= 2)
        {
            _diagnostics.UnitOrSymbol(number, word.Name);
        }
        else if (hasOneAuthor || !isShipped)
        {
            _diagnostics.UnitHidesSymbol(number, word.Name);
        }
    }
}
