using Sprache;

namespace TankRules.Language.Parsing;

/// <summary>
/// These take the place of Sprache's namesakes, which gather a message for every failed alternative. That would be most
/// of the time of parsing, and the messages come from <see cref="Combinators.Expected"/>.
/// </summary>
internal static class QuietCombinators
{
    public static Parser<T> Or<T>(this Parser<T> first, Parser<T> second) =>
        input => first(input) is { WasSuccessful: true } result ? result : second(input);

    public static Parser<TNext> Then<T, TNext>(this Parser<T> first, Func<T, Parser<TNext>> next) =>
        input =>
            first(input) is { WasSuccessful: true } result
                ? next(result.Value)(result.Remainder)
                : NoMatch<TNext>.Result;

    public static Parser<TResult> Select<T, TResult>(this Parser<T> parser, Func<T, TResult> convert) =>
        input =>
            parser(input) is { WasSuccessful: true } result
                ? Result.Success(convert(result.Value), result.Remainder)
                : NoMatch<TResult>.Result;

    public static Parser<TResult> SelectMany<T, TNext, TResult>(
        this Parser<T> parser,
        Func<T, Parser<TNext>> next,
        Func<T, TNext, TResult> join
    ) =>
        input =>
            parser(input) is { WasSuccessful: true } first
            && next(first.Value)(first.Remainder) is { WasSuccessful: true } second
                ? Result.Success(join(first.Value, second.Value), second.Remainder)
                : NoMatch<TResult>.Result;
}

internal static class NoMatch<T>
{
    public static readonly IResult<T> Result = Sprache.Result.Failure<T>(new Input(""), "", []);
}
