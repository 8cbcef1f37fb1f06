using Microsoft.Data.Sqlite;

namespace FleetActors.Journal.Tests;

public sealed class SqliteStoreTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("fleetsim-");

    private string Path => System.IO.Path.Combine(folder.FullName, "journal.db");

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData(false, "wal")]
    [InlineData(true, "delete")]
    public void In_a_network_folder_it_is_written_without_a_write_ahead_log(bool isOnNetwork, string mode)
    {
        var store = new SqliteStore(Path) { IsOnNetwork = _ => isOnNetwork };
        using var writer = new JournalWriter(store, new RunHeader("1.0.0", [new(SimTime.Zero, new Dictionary<string, string>())]));

        Assert.True(SpinWait.SpinUntil(() => File.Exists(Path) && JournalScan.Of(store).Good is not null, TimeSpan.FromMinutes(1)));
        Assert.Equal(mode, Execute("PRAGMA journal_mode"));
        writer.Close(RunEnding.Missing);
    }

    /// <summary>As when resume starts during view. A reader that took the file for immutable would not see the log.</summary>
    [Fact]
    public void A_reader_does_not_keep_a_writer_out_and_sees_what_it_adds()
    {
        Execute("CREATE TABLE journal (ordering INTEGER PRIMARY KEY, sequence_number, manifest, message)");
        Execute("INSERT INTO journal VALUES (1, 1, 'a', x'01'), (2, 2, 'b', x'02')");
        using var table = new JournalTable(new SqliteStore(Path));
        using var rows = table.After(0).GetEnumerator();
        rows.MoveNext();

        using var writer = new WriteAheadMode($"Data Source={Path};Pooling=false;Default Timeout=1", isWanted: true);
        Execute("INSERT INTO journal VALUES (3, 3, 'c', x'03')");

        Assert.True(rows.MoveNext() && rows.MoveNext());
        Assert.Equal("c", rows.Current.Type);
    }

    [Fact]
    public void A_file_that_was_copied_without_its_log_is_read_and_gets_none()
    {
        Execute("PRAGMA journal_mode = WAL; CREATE TABLE journal (ordering INTEGER PRIMARY KEY, sequence_number, manifest, message)");
        Execute("INSERT INTO journal VALUES (1, 1, 'a', x'01')");
        using var table = new JournalTable(new SqliteStore(Path));

        Assert.Equal("a", table.After(0).Single().Type);
        Assert.Single(folder.GetFiles());
    }

    private object? Execute(string sql)
    {
        using var source = SqliteFactory.Instance.CreateDataSource($"Data Source={Path};Pooling=false");
        using var command = source.CreateCommand(sql);
        return command.ExecuteScalar();
    }
}
