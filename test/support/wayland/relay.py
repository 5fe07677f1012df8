# Passes a Wayland display's bytes and descriptors on, which Node's sockets cannot do.
# It prints "opened" for each layer surface, and takes the orders of relay.ts as single letters.
import os, select, socket, struct, sys

GET_LAYER_SURFACE, DESTROY_SURFACE, CLOSED_EVENT, HEADER_BYTES = 0, 7, 1, 8
own_path, real_path = sys.argv[1:]
clients = []
refuses = False


class Client:
    def __init__(self, near):
        self.near, self.far = near, socket.socket(socket.AF_UNIX)
        self.far.connect(real_path)
        self.unread, self.shell, self.surfaces = b'', None, set()

    def forward(self, source):
        try:
            data, descriptors, _, _ = socket.recv_fds(source, 1 << 16, 32)
            if not data:
                return self.drop()
            socket.send_fds(self.far if source is self.near else self.near, [data], descriptors)
        except ConnectionError:
            return self.drop()
        for descriptor in descriptors:
            os.close(descriptor)
        if source is self.near:
            self.overhear(data)

    def overhear(self, data):
        self.unread += data
        while len(self.unread) >= HEADER_BYTES:
            target, opcode, size = struct.unpack_from('IHH', self.unread)
            if len(self.unread) < size:
                break
            body, self.unread = self.unread[HEADER_BYTES:size], self.unread[size:]
            if b'zwlr_layer_shell_v1' in body:
                (self.shell,) = struct.unpack('I', body[-4:])
            elif target == self.shell and opcode == GET_LAYER_SURFACE:
                self.surfaces.add(struct.unpack_from('I', body)[0])
                print('opened', flush=True)
            elif opcode == DESTROY_SURFACE:
                self.surfaces.discard(target)
        if refuses:
            self.close_surfaces()

    def close_surfaces(self):
        while self.surfaces:
            self.near.send(struct.pack('IHH', self.surfaces.pop(), CLOSED_EVENT, HEADER_BYTES))

    def drop(self):
        clients.remove(self)
        self.near.close()
        self.far.close()


server = socket.create_server(own_path, family=socket.AF_UNIX)
print('listening', flush=True)
while True:
    owners = {end: client for client in clients for end in (client.near, client.far)}
    for ready in select.select([0, server, *owners], [], [])[0]:
        if ready is server:
            clients.append(Client(server.accept()[0]))
        elif ready != 0:
            if owners[ready] in clients:
                owners[ready].forward(ready)
        elif (order := os.read(0, 1)) == b'c':
            for client in clients:
                client.close_surfaces()
        elif order == b'd':
            clients[-1].drop()
        elif order in (b'r', b'a'):
            refuses = order == b'r'
        else:
            sys.exit()
