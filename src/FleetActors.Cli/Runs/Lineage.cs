namespace FleetActors.Cli;

/// <summary>The chapters of a run: its first scenario, and one more for each fork.</summary>
internal static class Lineage
{
    public static Chapter[] Of(JournalReader journal) =>
        [.. journal.Header.Chapters.Select(stored =>
            new Chapter(stored.From, ScenarioLoader.FromFiles(stored.Files).Scenario, stored.Files))];

    public static Chapter[] Of(LoadedScenario start) => [new Chapter(SimTime.Zero, start.Scenario, start.Files)];

    public static RunHeader HeaderOf(IEnumerable<Chapter> chapters) => new(
        typeof(Lineage).Assembly.GetName().Version!.ToString(3),
        [.. chapters.Select(chapter => new StoredChapter(chapter.From, chapter.Files))]);

    /// <summary>The changes hold from the time on, also over the parent's later chapters. So no change gives the parent again.</summary>
    public static Chapter[] Fork(Chapter[] parent, SimTime at, ScenarioOverrides changes)
    {
        var current = parent.Last(chapter => chapter.From <= at);
        List<Chapter> chapters = [.. parent.Where(chapter => chapter.From < at)];
        foreach (var (from, _, files) in parent.Where(chapter => chapter.From > at).Prepend(current with { From = at }))
        {
            var changed = ScenarioLoader.FromFiles(files, changes);
            Revision.Check((chapters.LastOrDefault() ?? current).Scenario, changed.Scenario, from);
            chapters.Add(new Chapter(from, changed.Scenario, changed.Files));
        }

        return [.. chapters];
    }
}
