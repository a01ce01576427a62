using TankRules.Language.Text;

namespace TankRules.Language.Syntax;

internal enum FileRole
{
    Standard,
    Library,
    Model,
}

/// <summary>What a file is part of.</summary>
internal sealed record FileHeader(FileRole Role, Word Name, string? Edition)
{
    /// <summary>The version of the language that the file is written in.</summary>
    public int Format { get; init; } = 1;

    public string Id => Edition is null ? Name.Text : $"{Name.Text}:{Edition}";
}

internal sealed record RuleFileSyntax(SourceFile File, FileHeader Header)
{
    public string? Title { get; init; }
    public Word? Extends { get; init; }
    public IReadOnlyList<string> Notes { get; init; } = [];
    public IReadOnlyList<ReferenceSyntax> References { get; init; } = [];
    public IReadOnlyList<RuleSyntax> Inputs { get; init; } = [];

    /// <summary>What stands outside any topic.</summary>
    public IReadOnlyList<MemberSyntax> Members { get; init; } = [];
    public IReadOnlyList<TopicSyntax> Topics { get; init; } = [];
    public IReadOnlyList<NameExpr> RemovedTopics { get; init; } = [];
}

internal sealed record TopicSyntax(
    NameExpr Name,
    string? Title,
    IReadOnlyList<MemberSyntax> Members,
    IReadOnlyList<ExampleSyntax> Examples
);
