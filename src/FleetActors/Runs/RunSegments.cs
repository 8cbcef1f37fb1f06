namespace FleetActors;

/// <summary>The segments of a run: its first scenario, and one more for each fork.</summary>
internal static class RunSegments
{
    public static Segment[] Of(JournalReader journal) =>
        [.. journal.Header.Segments.Select(stored =>
            new Segment(stored.From, ScenarioLoader.FromFiles(stored.Files).Scenario, stored.Files))];

    public static Segment[] Of(LoadedScenario start) => [new Segment(SimTime.Zero, start.Scenario, start.Files)];

    public static RunHeader HeaderOf(IEnumerable<Segment> segments) => new(
        typeof(RunSegments).Assembly.GetName().Version!.ToString(3),
        [.. segments.Select(segment => new StoredSegment(segment.From, segment.Files))]);

    /// <summary>The changes hold from the time on, also over the parent's later segments. So no change gives the parent again.</summary>
    public static Segment[] Fork(Segment[] parent, SimTime at, ScenarioOverrides changes, Action<string> say)
    {
        var current = parent.Last(segment => segment.From <= at);
        List<Segment> segments = [.. parent.Where(segment => segment.From < at)];
        foreach (var (from, _, files) in parent.Where(segment => segment.From > at).Prepend(current with { From = at }))
        {
            var changed = ScenarioLoader.FromFiles(files, changes);
            ForkRules.Check((segments.LastOrDefault() ?? current).Scenario, changed.Scenario, from);
            segments.Add(new Segment(from, changed.Scenario, changed.Files));
            foreach (var note in from == at ? changed.Unused.NotesOnChanges().Concat(Past(current.Scenario, changed.Scenario, at)) : [])
            {
                say(note);
            }
        }

        return [.. segments];
    }

    /// <summary>A fork cannot take back what has arrived, or bring what has not.</summary>
    private static string[] Past(Scenario before, Scenario after, SimTime at)
    {
        var time = Durations.Format(at);
        return after.Duration == before.Duration ? []
            : after.Duration < at ? [$"The new duration ends before the fork, so arrivals stop at the fork's time, {time}, at the latest."]
            : before.Duration < at ? [$"No requests arrive between the end of the old duration and the fork's time, {time}."]
            : [];
    }
}
