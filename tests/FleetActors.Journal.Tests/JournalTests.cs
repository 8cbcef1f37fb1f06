using Microsoft.Data.Sqlite;

namespace FleetActors.Journal.Tests;

public sealed class JournalTests : IDisposable
{
    private static readonly RunHeader Header = new("1.2.3", new Dictionary<string, string> { ["scenario.conf"] = "# größe" });

    /// <summary>Event n is at second n. They fill several rows.</summary>
    private static readonly SimEvent[] Events =
        [.. Enumerable.Range(0, 100_000).Select(n => SimEvent.Requested(new(n), new((n * n * 7919) >>> 4)).When(n))];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("a 'run'; #1 ü+%20&");

    private string Journal => Path.Combine(folder.FullName, "journal.db");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void A_closed_journal_is_one_file_that_holds_the_whole_run_and_reading_leaves_it_alone()
    {
        Write(new RunEnding(Outcome.Deadlock, 1234));
        var before = File.ReadAllBytes(Journal);

        using var reader = new JournalReader(Journal);

        Assert.Equal(Events, reader.Batches().SelectMany(batch => batch));
        Assert.Equal(new RunEnding(Outcome.Deadlock, 1234), reader.Ending);
        Assert.Equal(("1.2.3", "# größe"), (reader.Header.ProductVersion, reader.Header.Files["scenario.conf"]));
        Assert.Equal(["journal.db"], folder.GetFiles().Select(file => file.Name));
        Assert.Equal(before, File.ReadAllBytes(Journal));
    }

    [Fact]
    public void A_journal_with_no_closing_row_reads_as_interrupted()
    {
        Write(ending: null);

        using var reader = new JournalReader(Journal);

        Assert.Equal(Events.Length, reader.Batches().Sum(batch => batch.Count));
        Assert.Equal(Outcome.Interrupted, reader.Ending.Outcome);
    }

    [Theory]
    [InlineData("DELETE FROM journal WHERE sequence_number = 4", "row 4 is missing")]
    [InlineData("UPDATE journal SET message = substr(message, 2) WHERE sequence_number = 4", "checksum")]
    [InlineData("UPDATE journal SET message = 'text' WHERE sequence_number = 4", "lost its content")]
    [InlineData("UPDATE journal SET message = (SELECT message FROM journal WHERE ordering = 2) WHERE ordering = 4", "at event 0")]
    public void A_damaged_row_is_reported_with_the_last_good_time(string damage, string problem)
    {
        Write(RunEnding.Missing);
        Execute(damage);

        Assert.Contains(problem, ReadUntilRefused());
    }

    [Fact]
    public void A_truncated_file_is_read_as_far_as_it_goes()
    {
        Write(RunEnding.Missing);
        File.WriteAllBytes(Journal, File.ReadAllBytes(Journal)[..^40_000]);

        Assert.Contains("is damaged", ReadUntilRefused());
    }

    [Theory]
    [InlineData("")]
    [InlineData("seed = 1")]
    public void Another_kind_of_file_is_refused(string content)
    {
        File.WriteAllText(Journal, content);

        Assert.Contains("is not a journal", Assert.Throws<BadInputException>(() => new JournalReader(Journal)).Message);
    }

    [Fact]
    public void A_later_format_is_refused_with_the_version_that_wrote_it()
    {
        Write(RunEnding.Missing);
        var header = Row.Seal(Row.Header, [2, 3, .. "9.0"u8]);
        Execute($"UPDATE journal SET message = x'{Convert.ToHexString(header.Bytes)}' WHERE sequence_number = 1");

        var refusal = Assert.Throws<BadInputException>(() => new JournalReader(Journal));

        Assert.Contains("has format 2, written by fleetsim 9.0", refusal.Message);
    }

    [Fact]
    public void A_database_that_refuses_rows_fails_the_writer_and_does_not_hang_it()
    {
        Execute("CREATE TABLE journal (ordering INTEGER, persistence_id TEXT, sequence_number INTEGER, deleted INTEGER)");

        Assert.Contains("cannot be written", Assert.Throws<IOException>(() => Write(RunEnding.Missing)).Message);
    }

    private void Write(RunEnding? ending)
    {
        using var writer = new JournalWriter(Journal, Header);
        writer.Append(Events.AsSpan(0, 10));
        writer.Append(Events.AsSpan(10));
        if (ending is not null)
        {
            writer.Close(ending);
        }
    }

    private void Execute(string sql)
    {
        using var connection = new SqliteConnection($"Data Source=\"{Journal}\";Pooling=false");
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        command.ExecuteNonQuery();
    }

    private string ReadUntilRefused()
    {
        using var reader = new JournalReader(Journal);
        var read = new List<SimEvent>();

        var refusal = Assert.Throws<BadInputException>(() => read.AddRange(reader.Batches().SelectMany(batch => batch)));

        Assert.NotEmpty(read);
        Assert.Equal(Events[..read.Count], read);
        Assert.Contains($"good up to {read.Count - 1}s", refusal.Message);
        return refusal.Message;
    }
}
