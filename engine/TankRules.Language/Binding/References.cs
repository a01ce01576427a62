using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <summary>The sources that all rule files share.</summary>
internal sealed class References
{
    private readonly NameTable<ReferenceSyntax> _references = new();
    private readonly Seniority _seniority;

    public References(IEnumerable<ReferenceSyntax> declared, Seniority seniority, DiagnosticBag diagnostics)
    {
        _seniority = seniority;
        foreach (var reference in declared)
        {
            var id = reference.Id;
            var side = seniority.SideOf(id.Text, id.Span, ReleasedNames.ReferenceScope);
            if (
                _references.Add(id.Text, reference, side, id.Span) is not { } first
                || (first.Value.Text, first.Value.Standing) == (reference.Text, reference.Standing)
            )
            {
                continue;
            }

            if (Seniority.AreOpposed(first.Side, side))
            {
                diagnostics.ShippedSince(side == Side.User ? id.Span : first.Place, "a reference of the same name");
            }
            else
            {
                diagnostics.DeclaredDifferently(id.Span, first.Place);
            }
        }
    }

    public IEnumerable<string> Ids => _references.Keys;

    /// <summary>Reports one that is unknown.</summary>
    public ReferenceSyntax? Find(Word id, DiagnosticBag diagnostics)
    {
        var found = _references.Find(id.Text, Seniority.Opposite(_seniority.AuthorOf(id.Span)))
            ?? _references.Find(id.Text);
        if (found is null)
        {
            diagnostics.UnknownReference(id, Ids);
        }

        return found;
    }
}
