using TankRules.Language;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <summary>Follows a standard's <c>extends</c> lines back to its first edition.</summary>
internal static class Lineage
{
    /// <summary>
    /// The files of each edition, the oldest first; null where the chain is broken, which it reports.
    /// </summary>
    public static List<IReadOnlyList<RuleFileSyntax>>? Of(string id, Catalogue catalogue, DiagnosticBag diagnostics)
    {
        var editions = new List<IReadOnlyList<RuleFileSyntax>>();
        while (true)
        {
            List<RuleFileSyntax> files = [.. catalogue.FilesOf(id).Select(file => file.Parse(diagnostics))];
            editions.Insert(0, files);
            var parents = files.Select(file => file.Extends).OfType<Word>().DistinctBy(word => word.Text).ToList();
            if (parents is not [var parent, ..])
            {
                return editions;
            }

            if (parents.Count > 1)
            {
                diagnostics.ExtendsTwice(parents[1], parent);
                return null;
            }

            id = parent.Text;
            if (catalogue.FilesOf(id) is not [var next, ..])
            {
                diagnostics.UnknownParent(parent, catalogue.FindId(id), catalogue.StandardIds);
                return null;
            }

            if (editions.Count >= Limits.ExtendsChain || editions.Exists(edition => edition[0].File == next.Source))
            {
                diagnostics.EndlessExtends(parent, editions.Select(edition => edition[0].Header.Id).Reverse());
                return null;
            }
        }
    }
}
