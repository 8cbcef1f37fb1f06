using Microsoft.Data.Sqlite;

namespace FleetActors.Cli.Tests;

/// <summary>An export that is cut short, by the user or by its reader.</summary>
public sealed class ExportTargetTests : IDisposable
{
    private readonly WorkingFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("--events", "INT", "all.jsonl")]
    [InlineData("--requests", "TERM", "all.csv")]
    public void A_signal_leaves_the_old_file_and_says_so(string what, string signal, string file)
    {
        folder.Do("run --hours 20 --out run");
        File.WriteAllText(folder.PathOf(file), "good");

        // As a pipe that nobody reads yet, the draft holds the export up until the signal has come.
        SystemCommand.Run("mkfifo", folder.PathOf($"{file}.partial"));
        using var export = new FleetsimProcess(folder.Start($"export run {what} --out {file}"));
        SystemCommand.Run(
            "sh", "-c", $"exec < \"$0\"; head -c 1; kill -{signal} {export.Id}; sleep 0.5; wc", folder.PathOf($"{file}.partial"));

        Assert.Equal(130, export.Finish().Code);
        Assert.Contains("the export is incomplete", export.Said);
        Assert.Equal([(file, "good")], folder.Contents("."));
    }

    [Fact]
    public void A_failure_leaves_the_old_file_and_success_replaces_it_through_its_link()
    {
        File.WriteAllText(folder.PathOf("real"), "good");
        File.CreateSymbolicLink(folder.PathOf("link"), "real");
        static void Fail(Stream stream)
        {
            stream.Write("half"u8);
            throw new IOException("No space left on device");
        }

        Assert.Throws<IOException>(() => ExportTarget.ToFile(folder.PathOf("link"), Fail, default));
        Assert.Equal([("link", "good"), ("real", "good")], folder.Contents("."));
        ExportTarget.ToFile(folder.PathOf("link"), stream => stream.Write("new"u8), default);
        Assert.Equal([("link", "new"), ("real", "new")], folder.Contents("."));
    }

    /// <summary>The journal is damaged far in, so an export that reads on says so and exits 2.</summary>
    [Fact]
    public void An_export_ends_when_its_reader_does()
    {
        folder.Do("run --hours 20 --out run");
        using var journal = SqliteFactory.Instance.CreateDataSource($"Data Source={folder.PathOf("run/journal.db")};Pooling=false");
        using var damage = journal.CreateCommand("DELETE FROM journal WHERE ordering = (SELECT max(ordering) - 1 FROM journal)");
        damage.ExecuteNonQuery();

        using var export = folder.Start("export run --events");
        var first = export.StandardOutput.ReadLine();
        export.StandardOutput.Close();

        Assert.StartsWith("""{"t":0.0,"kind":"setup",""", first);
        Assert.True(export.WaitForExit(WorkingFolder.Deadline));
        Assert.Equal((0, ""), (export.ExitCode, export.StandardError.ReadToEnd()));
        Assert.Equal(2, folder.Try("export run --events --out all.jsonl").Code);
        Assert.Equal(first, File.ReadLines(folder.PathOf("all.jsonl")).First());
    }
}
