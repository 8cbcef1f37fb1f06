namespace FleetActors;

/// <summary>The journal is not what its scenario gives.</summary>
internal sealed class VerificationException(string message) : Exception(message);

/// <summary>Holds a journal's events, one by one, against those of a new simulation.</summary>
internal sealed class Verification(JournalReader journal, IEnumerator<Epoch> epochs)
{
    private const int LongestEvent = 1000;

    private readonly RunFold fold = new() { Frame = RunReplay.FrameOf(journal) };
    private ArraySegment<SimEvent> simulated = ArraySegment<SimEvent>.Empty;
    private long matched;

    private string Cause => PolicyMarks.In(journal.Header).Any()
        ? "The policy that is given decides differently from the one that wrote the journal, or the journal was altered."
        : $"The journal was altered, or fleetsim {journal.Header.ProductVersion}, which wrote it, simulated differently from this build.";

    /// <returns>The journal's summary.</returns>
    /// <exception cref="VerificationException">An event differs, or the journal is damaged.</exception>
    public Summary Check(Action<SimTime> progress)
    {
        using var batches = journal.Batches().GetEnumerator();
        while (Undamaged(batches.MoveNext))
        {
            Match(batches.Current);
            fold.Add(batches.Current);
            progress(fold.Now);
        }

        if (journal.Ending.Outcome != Outcome.Interrupted && fold.Stall is null && NextSimulated() is { } surplus)
        {
            throw Difference(null, surplus);
        }

        return fold.End(journal.Ending);
    }

    /// <summary>To other commands damage is bad input. Here it is the answer, unlike a run that is missing or too new.</summary>
    public static T Undamaged<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (DamagedJournalException damage)
        {
            throw new VerificationException(damage.Message);
        }
    }

    /// <summary>Details are compared by content.</summary>
    public static bool Same(in SimEvent a, in SimEvent b) =>
        a == b || (a with { Detail = null } == b with { Detail = null } && (a.Detail, b.Detail) switch
        {
            (int[] these, int[] those) => these.AsSpan().SequenceEqual(those),
            (Setup one, Setup other) => SetupJson.ToBytes(one).SequenceEqual(SetupJson.ToBytes(other)),
            _ => false,
        });

    private static string Describe(SimEvent? fact)
    {
        if (fact is not { } e)
        {
            return "no more events";
        }

        var text = new RunEvent(e).ToJson();
        return text.Length > LongestEvent ? text[..LongestEvent] + "..." : text;
    }

    private void Match(ReadOnlySpan<SimEvent> recorded)
    {
        foreach (ref readonly var e in recorded)
        {
            var next = NextSimulated();
            if (next is not { } expected || !Same(e, expected))
            {
                throw Difference(e, next);
            }

            matched++;
        }
    }

    private SimEvent? NextSimulated()
    {
        for (; simulated.Count == 0; simulated = epochs.Current.Events)
        {
            if (!epochs.MoveNext())
            {
                return null;
            }
        }

        var next = simulated[0];
        simulated = simulated[1..];
        return next;
    }

    private VerificationException Difference(SimEvent? recorded, SimEvent? expected) => new($"""
        Event {matched + 1} is the first that differs.
          journal     {Describe(recorded)}
          simulation  {Describe(expected)}
        {Cause}
        """);
}
