using FleetActors.Journal;

namespace FleetActors.Cli.Tests;

/// <summary>What the tests of resume and fork ask of a run folder.</summary>
internal static class StoredRuns
{
    /// <summary>The digest in the summary, which must also be that of the events in the journal.</summary>
    public static string StoredDigest(this WorkingFolder folder, string run, string? database = null)
    {
        using var journal = JournalLocator.Open(folder.PathOf(run), database is null ? null : PostgresDatabase.Parse(database));
        var digest = Analysis.RunFold.Replay(journal).Digest;
        Assert.Equal(digest, folder.Summary(run).GetProperty("digest").GetString());
        return digest;
    }

    /// <summary>Each event's time, and its fields as text.</summary>
    public static (SimTime Time, string Text)[] StoredEvents(this WorkingFolder folder, string run)
    {
        using var journal = JournalLocator.Open(folder.PathOf(run), null);
        return [.. journal.Batches().SelectMany(batch => batch).Select(e => (e.Time, $"{e.Kind} {e.Robot} {e.Bin} {e.At} {e.Layer}"))];
    }

    public static void CopyFolder(this WorkingFolder folder, string source, string run)
    {
        Directory.CreateDirectory(folder.PathOf(run));
        Array.ForEach(Directory.GetFiles(source), file => File.Copy(file, folder.PathOf($"{run}/{Path.GetFileName(file)}")));
    }

    public static void AwaitFile(this WorkingFolder folder, string name, System.Diagnostics.Process writer, long bytes = 1)
    {
        for (var file = new FileInfo(folder.PathOf(name)); !writer.HasExited && !(file.Exists && file.Length >= bytes); file.Refresh())
        {
            Thread.Sleep(5);
        }
    }
}
