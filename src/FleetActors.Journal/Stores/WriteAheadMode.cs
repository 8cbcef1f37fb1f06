using Microsoft.Data.Sqlite;

namespace FleetActors.Journal;

/// <summary>Keeps a journal in write-ahead mode while it is written, and leaves it as one plain file.</summary>
internal sealed class WriteAheadMode : IDisposable
{
    private const int Busy = 5;

    /// <summary>While one connection stays open, the others come and go without folding the log back in.</summary>
    private readonly SqliteConnection keeper;

    /// <param name="isWanted">False in a network folder: the log's index is memory that only one machine's processes can share.</param>
    public WriteAheadMode(string connectionString, bool isWanted)
    {
        keeper = new SqliteConnection(connectionString);
        keeper.Open();

        // Each page costs system calls, and rows are tens of kilobytes. The size has no effect on a file that exists.
        Execute($"PRAGMA page_size = 16384; PRAGMA journal_mode = {(isWanted ? "WAL" : "DELETE")}; SELECT count(*) FROM sqlite_schema");
    }

    public void FoldLogIn()
    {
        try
        {
            keeper.DefaultTimeout = 2;
            Execute("PRAGMA journal_mode = DELETE");
        }
        catch (SqliteException e) when (e.SqliteErrorCode == Busy)
        {
            // Someone is reading the run. It is whole all the same, with its log beside it.
        }
    }

    public void Dispose() => keeper.Dispose();

    private void Execute(string sql)
    {
        using var command = keeper.CreateCommand();
        command.CommandText = sql;
        command.ExecuteNonQuery();
    }
}
