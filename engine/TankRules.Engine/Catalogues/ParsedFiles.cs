using System.Collections.Concurrent;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <summary>
/// The shipped rule files that earlier catalogues parsed, for a program that opens one after every change. Threads may
/// share it.
/// </summary>
internal sealed class ParsedFiles
{
    private readonly ConcurrentDictionary<string, RuleFile> _files = new(StringComparer.Ordinal);

    public RuleFile? Unchanged(SourceFile source, bool withExamples) =>
        _files.TryGetValue(KeyOf(source, withExamples), out var file) && file.Source.Text == source.Text ? file : null;

    public void Keep(RuleFile file) => _files[KeyOf(file.Source, file.WithExamples)] = file;

    private static string KeyOf(SourceFile source, bool withExamples) =>
        withExamples ? source.Path + " with examples" : source.Path;
}
