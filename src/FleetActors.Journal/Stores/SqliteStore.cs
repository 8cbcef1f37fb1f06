using System.Data.Common;
using System.Threading.Channels;
using Microsoft.Data.Sqlite;

namespace FleetActors.Journal;

/// <summary>A file that holds one run.</summary>
internal sealed class SqliteStore(string path) : JournalStore
{
    private const int SqlError = 1, Corrupt = 11, NotADatabase = 26, ShortRead = 522;

    /// <summary>What follows the file's name in the names of all the files that make up the database.</summary>
    public static IReadOnlyList<string> Suffixes { get; } = ["", "-wal", "-shm", "-journal"];

    public override string Name => path;

    /// <summary>Given the folder.</summary>
    public Predicate<string> IsOnNetwork { get; init; } = folder =>
        (OperatingSystem.IsWindows() && folder.StartsWith(@"\\", StringComparison.Ordinal))
        || new DriveInfo(folder).DriveType == DriveType.Network;

    public override DbDataSource OpenForReading() => new SqliteReadSource(path);

    /// <summary>With the pragma and with no index, SQLite reads a truncated file as far as it goes.</summary>
    public override string Query(string condition, long afterKey, int count) =>
        "PRAGMA writable_schema = ON; SELECT sequence_number, manifest, message, ordering FROM journal NOT INDEXED "
        + FormattableString.Invariant($"WHERE ordering > {afterKey} AND {condition} ORDER BY ordering LIMIT {count}");

    public override bool MeansEmpty(DbException failure) =>
        !File.Exists(path) || failure.Message.Contains("no such table", StringComparison.Ordinal);

    public override bool MeansDamage(DbException failure) =>
        failure is SqliteException { SqliteErrorCode: SqlError or Corrupt or NotADatabase }
            or SqliteException { SqliteExtendedErrorCode: ShortRead };

    public override async Task StoreAll(ChannelReader<JournalRow> rows, long rowsBefore)
    {
        var file = Path.GetFullPath(path);
        var connectionString =
            new SqliteConnectionStringBuilder { DataSource = file, Pooling = false, DefaultTimeout = PatienceSeconds }.ToString();
        using var mode = new WriteAheadMode(connectionString, isWanted: !IsOnNetwork(Path.GetDirectoryName(file)!));
        var runId = rowsBefore == 0 ? NewRunId() : StoredRunId(connectionString);
        await RowPersister.StoreAll(rows, new PluginSettings("SQLite.MS", connectionString, CreatesTable: true), runId, rowsBefore);
        mode.FoldLogIn();
    }

    private static string StoredRunId(string connectionString)
    {
        using var source = SqliteFactory.Instance.CreateDataSource(connectionString);
        using var query = source.CreateCommand("SELECT persistence_id FROM journal LIMIT 1");
        return (string)query.ExecuteScalar()!;
    }
}
