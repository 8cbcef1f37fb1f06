namespace FleetActors.Lab;

/// <param name="Kind">Two runs fail in the same way if this is the same. It is fit to be a file name.</param>
/// <param name="Lines">The diagnosis.</param>
internal sealed record Failure(string Kind, bool IsDeadlock, string[] Lines)
{
    private const int LongestKind = 80;

    public static Failure Of(Stall stall) => new(Words.Of(stall.Kind), stall.Kind != StallKind.Livelock, stall.Lines);

    public static Failure Of(Exception thrown) => new(KindOf(thrown), IsDeadlock: false, [thrown.Message]);

    private static string KindOf(Exception thrown)
    {
        var name = thrown switch
        {
            AuditException audit => "audit " + audit.Rule,
            InvariantException => "rule " + thrown.Message.Split(':', 2)[^1],
            _ => "crash " + thrown.GetType().Name,
        };
        var plain = string.Concat(name.Take(LongestKind).Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' '));
        return string.Join('-', plain.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }
}
