package icd

// NewConstantBuffer makes a buffer that holds data. It records no command, so any encoder may read it at once.
func (d *Device) NewConstantBuffer(data []byte) (*Buffer, error) {
	b, err := d.NewBuffer(len(data), HostMemory)
	if err != nil {
		return nil, err
	}
	copy(b.storage.bytes, data)
	b.blank, b.filled = false, b.size
	return b, nil
}
