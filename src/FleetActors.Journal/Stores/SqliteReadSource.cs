using System.Data.Common;
using Microsoft.Data.Sqlite;

namespace FleetActors.Journal;

/// <summary>Connections that read a journal and leave no file beside it. A writer may come or go between any two.</summary>
internal sealed class SqliteReadSource(string path) : DbDataSource
{
    private const int ModeOffset = 18, WriteAhead = 2;

    /// <summary>
    /// Whether it was copied, or left, in write-ahead mode without its log. It is looked at only once, because closing any handle of
    /// a file drops the locks that this process has on it.
    /// </summary>
    private readonly bool wantsLog = !File.Exists(path + "-wal") && IsInWriteAheadMode(path);

    /// <summary>
    /// Calling a file immutable turns locking off, and is only to keep SQLite from creating a log. A writer that was killed in a
    /// transaction has left a rollback journal, which only a connection that may write can undo.
    /// </summary>
    public override string ConnectionString => new SqliteConnectionStringBuilder
    {
        DataSource = "file:///" + string.Join('/', Path.GetFullPath(path).Replace(Path.DirectorySeparatorChar, '/').TrimStart('/')
            .Split('/').Select(Uri.EscapeDataString)) + (wantsLog && !File.Exists(path + "-wal") ? "?immutable=1" : ""),
        Mode = File.Exists(path + "-journal") ? SqliteOpenMode.ReadWrite : SqliteOpenMode.ReadOnly,
        Pooling = false,
    }.ToString();

    protected override DbConnection CreateDbConnection() => new SqliteConnection(ConnectionString);

    private static bool IsInWriteAheadMode(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            file.Position = ModeOffset;
            return file.ReadByte() == WriteAhead;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            // SQLite will say what is wrong.
            return false;
        }
    }
}
