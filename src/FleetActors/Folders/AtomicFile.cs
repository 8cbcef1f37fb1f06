using System.Text;

namespace FleetActors;

/// <summary>Writes a file so that a kill, a full disk or an exception leaves all of it, or the file that was there.</summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) => Write(path, file => file.Write(Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write)
    {
        var draft = path + ".partial";
        var file = File.Create(draft);
        try
        {
            using (file)
            {
                if (!OperatingSystem.IsWindows() && File.Exists(path))
                {
                    File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(path));
                }

                write(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
